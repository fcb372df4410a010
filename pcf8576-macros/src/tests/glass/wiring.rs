//! `wire` lines, and what they make of the chip.

use super::{STRAIGHT, assert_has, from_file, two_digits};
use crate::tests::{assert_elements, assert_error, chips, expansion, run};

const COMMONS: &str = "wire BP0 to BP3 = COM1 to COM4;";

#[test]
fn lists_and_ranges_run_either_way_on_either_side() {
    let chip = "chip pcf8576 { wire S9 to S7, S0, S1 = 1, 2, 5 to 3; wire BP3 to BP0 = 6, 7, COM4, COM3; }";
    let d1 = "d1: S9/BP3 S8/BP3 S8/BP0 S9/BP1 S9/BP0 S9/BP2 S8/BP2 _ _";
    assert_has(two_digits("", chip), &[d1, "AM: S7/BP3", "Y: S0/BP1"]);
}

#[test]
fn a_cascade_needs_its_commons_wired_once() {
    for again in ["", COMMONS] {
        let first = format!("chip pcf8576 {{ wire S0 to S3 = 1 to 4; {COMMONS} }}");
        let second = format!("chip pcf8576 {{ sub-address = <1>; wire S0 = 5; {again} }}");
        assert_has(two_digits("", &(first + &second)), &["X: 0x38.0:S1/BP3", "PM: 0x38.1:S0/BP1"]);
    }
}

#[test]
fn the_glass_gives_the_drive_mode() {
    for (part, commons, mux) in [
        ("pcf8576", 1, 1),
        ("pcf8576", 3, 3),
        ("ht1621", 2, 2),
        ("bu9796", 3, 4),
        ("ht1622", 8, 8),
        ("generic", 6, 6),
    ] {
        let lines = (1..=commons).map(|common| format!("COM{common} X{common} -\n"));
        let table = format!("PIN 1 2\n{}", String::from_iter(lines));
        let wires = format!("wire S0 = 1; wire BP0 to BP{} = COM1 to COM{commons};", commons - 1);
        let layout =
            run(&format!("glass g {{ table = {table:?}; }} chip {part} {{ {wires} }}"), &[]);
        assert!(chips(layout.as_ref().unwrap())[0].contains(&format!("mux {mux}")), "{part}");
        assert_has(layout, &[&format!("X{commons}: S0/BP{}", commons - 1)]);
    }
}

#[test]
fn static_glass_on_a_chip_with_no_static_mode_is_a_probable_slip() {
    let chip = "chip ht1621 { wire S0 = 2; wire BP0 = COM; }";
    let warnings =
        expansion(&format!("glass g {{ table = \"1 COM\n2 X\"; }} {chip}"), &[]).warnings;
    assert!(matches!(&warnings[..], [only] if only.contains("no static mode")), "{warnings:?}");
}

#[test]
fn either_pin_of_a_common_serves() {
    for other in ["", "wire _ = 1;", "wire BP0 = 1;"] {
        let wires = format!("wire BP0 = 3; wire S0 = 2; {other}");
        assert_elements(from_file("1 COM\n2 X\n3 COM", "", &wires), &["X: S0/BP0"]);
    }
}

#[test]
fn what_lies_on_open_pins_drops_out() {
    let statements = r#"number main = "-AM 1 .X 2 .Y"; bar level = "Z 2A"; sign ring = "BELL";
                        choice mode = <&PM &ring>; partial d1;"#;
    let open = |pins: &str, wired: &str| {
        two_digits(
            statements,
            &format!("chip pcf8576 {{ wire _ = {pins}; wire {wired}; {COMMONS} }}"),
        )
    };
    let d2 = "d2: S3/BP0 S4/BP0 S4/BP2 S3/BP3 S3/BP2 S3/BP1 S4/BP1 S4/BP3 _";
    assert_elements(open("1, 2, 5", "S3, S4 = 3, 4"), &[d2, "main: d2", "level: S3/BP0"]);
    let d1 = "d1: S1/BP0 _ _ S1/BP3 S1/BP2 S1/BP1 _ _ _";
    assert_has(open("2", "S1, S3 to S5 = 1, 3 to 5"), &[d1, "mode: S5/BP1, S5/BP2"]);
    assert_error(open("4", "S1 to S3, S5 = 1 to 3, 5"), "add `partial d2;`");
}

#[test]
fn an_open_common_lowers_the_drive_mode() {
    let layout =
        from_file("PIN COM1 COM2\n1 X Y", "", "wire S0 = 1; wire BP0 = COM2; wire _ = COM1;");
    assert_eq!(layout.as_ref().unwrap().chips[0].backplanes(), 1);
    assert_elements(layout, &["Y: S0/BP0"]);
}

#[test]
fn a_chip_may_have_lines_of_cells_too() {
    let chip = |line: &str| STRAIGHT.replace('}', &format!("{line} }}"));
    assert_has(two_digits("", &chip("S0 = lamp _ _ _;")), &["lamp: S0/BP0"]);
    assert!(two_digits("", &chip("S5 = lamp _ _ _;")).err().unwrap()[0].contains("both on S5/BP0"));
}

#[test]
fn wrong_wires() {
    let second = "} chip pcf8576 { sub-address = <1>;";
    for (wires, cause) in [
        ("wire S0 = 1 to SEG2;".into(), "no range runs"),
        ("wire S0 to BP0 = 1;".into(), "no range runs"),
        ("wire 1 = S0;".into(), "no pin of a chip"),
        (format!("{second} wire S1 = 1;"), "to S1 of another chip"),
        (format!("{second} wire BP0 = COM2;"), "BP0 is wired twice"),
        ("wire _ = 5;".into(), "to S5 and to `_`"),
        ("backplane-mux = <3>;".into(), "`backplane-mux` is 3"),
    ] {
        assert_error(two_digits("", &STRAIGHT.replace('}', &(wires + "}"))), cause);
    }
    assert_error(two_digits("", &STRAIGHT.replace("BP0 to BP3", "BP1 to BP4")), "no backplane BP4");
}

#[test]
fn glass_and_wire_are_still_labels() {
    let layout = "chip pcf8576 { S0 = glass wire; } sign to = <&glass &wire>;
                  glass { wire { segment = <0 1>; }; };";
    assert_elements(run(layout, &[]), &["glass: S0/BP0", "wire: S0/BP1", "to: S0/BP0 S0/BP1"]);
}
