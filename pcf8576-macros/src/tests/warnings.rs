//! What warns and what does not. `ui-tests/warnings` shows how each warning reads.

use super::expansion;

/// Digit `d1`, which has no point.
const DIGIT: &str = "S0 = d1.a d1.b d1.c d1.d; S1 = d1.e d1.f d1.g _;";

fn warnings(text: &str) -> Vec<String> {
    let expansion = expansion("#include \"main\"", &[("main", text.as_bytes())]);
    expansion.outcome.unwrap();
    expansion.warnings
}

/// That it warns once with these words, and no more once the warning's own `allow` is added.
#[track_caller]
fn assert_warning(text: &str, words: &str) {
    let all = warnings(text);
    assert!(matches!(all.as_slice(), [only] if only.contains(words)), "{text}: {all:#?}");
    let allow = all[0].split('`').find(|code| code.starts_with("allow ")).unwrap();
    assert_eq!(warnings(&format!("{text} {allow}")), [""; 0]);
}

fn beside_the_digit(cell: &str) -> String {
    format!("chip pcf8576 {{ {DIGIT} S2 = {cell} _ _ _; }}")
}

#[test]
fn a_point_that_is_typed_as_a_sign() {
    for cell in ["d1_dp", "d1dp", "D1_DP", "d1p", "d1_dot", "dp_d1"] {
        assert_warning(&beside_the_digit(cell), "write `d1.dp`");
    }
    for cell in ["DP2", "dp_1", "dp"] {
        assert_warning(&beside_the_digit(cell), "the digit on its left");
    }
}

#[test]
fn a_chip_that_is_left_out_for_want_of_a_reference() {
    let chip = r#"/omit-if-no-ref/ lcd@39 { compatible = "nxp,pcf8576"; reg = <0x39>; };"#;
    let glass = "x: s { segment = <0 0>; }; sign on = <&x>;";
    assert_warning(&format!("&i2c0 {{ {chip} }}; {glass}"), "nothing refers to it");
}

#[test]
fn a_cell_that_is_no_electrode() {
    for cell in ["NC", "nc2", "COM", "COM3", "com_0"] {
        assert_warning(&beside_the_digit(cell), "write `_`");
    }
}

#[test]
fn strokes_that_are_typed_as_signs() {
    for spell in ["@1", "d1@", "seg_1_@"] {
        let cell = |stroke| spell.replace('@', stroke);
        let (first, last) = (["A", "B", "C", "D"].map(cell), ["E", "F", "G"].map(cell));
        let text =
            format!("chip pcf8576 {{ S0 = {}; S1 = {} _; }}", first.join(" "), last.join(" "));
        assert_warning(&text, "are seven signs");
    }
}

#[test]
fn signs_that_are_plainly_meant_do_not_warn() {
    for cell in ["dpi", "comfort", "up", "p1", "d1_colon", "d1.dp+dp1"] {
        assert_eq!(warnings(&beside_the_digit(cell)), [""; 0], "{cell}");
    }
    for text in [
        beside_the_digit("dp1") + "bar dots = <&dp1>;",
        "chip pcf8576 { S0 = dp1 dp2; }".into(),
        "chip pcf8576 { S0 = a b c d; S1 = e f g h; }".into(),
        "chip pcf8576 { S0 = f1 f2 f3 f4; S1 = f5 f6 f7 g; }".into(),
    ] {
        assert_eq!(warnings(&text), [""; 0], "{text}");
    }
}

#[test]
fn parts_on_one_address_that_no_data_sheet_pairs() {
    let pair = |first, second, place| {
        format!("chip {first} {{ S0 = x; }} chip {second} {{ {place}; S0 = y; }}")
    };
    for (first, second) in
        [("pcf8576", "pcf8576d"), ("pcf8562", "pcf8576"), ("pcf85176", "pcf8562")]
    {
        assert_warning(&pair(first, second, "sub-address = <1>"), "no data sheet cascades");
        assert_eq!(warnings(&pair(first, second, "reg = <0x39>")), [""; 0]);
    }
    for (first, second) in
        [("pcf8576d", "pcf8562"), ("pcf8562", "pcf8576d"), ("pcf8576", "pcf8576")]
    {
        assert_eq!(warnings(&pair(first, second, "sub-address = <1>")), [""; 0]);
    }
}

#[test]
fn a_controller_that_is_left_to_the_board_while_the_layout_has_none() {
    let text = r#"&i2c0 { lcd@3e { compatible = "rohm,bu9796"; }; }; s { segment = <0 0>; };"#;
    assert_warning(text, "the layout is for a PCF8576");
}

#[test]
fn the_caret_lies_under_its_word_after_wide_characters() {
    let quoted = "1 | /* 温度 */ chip pcf8576 { S0 = NC; }\n  |                                ^^";
    assert_warning("/* 温度 */ chip pcf8576 { S0 = NC; }", quoted);
}
