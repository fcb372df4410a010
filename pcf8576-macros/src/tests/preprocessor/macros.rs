//! Function-like macros. Each expected text is what GCC's cpp prints.

use super::read;
use crate::{
    lex::Token,
    tests::{assert_elements, assert_error, chips, expansion, run, run_file},
};

const GLASS: &str = "x: s1 { segment = <0 1>; }; sign on = <&x>;\n";

/// `expected` has a space between any two tokens.
#[track_caller]
fn assert_expands(text: &str, expected: &str) {
    let tokens = read(text, |tokens, _| Vec::from_iter(tokens.iter().map(Token::to_string)));
    assert_eq!(tokens.unwrap().join(" "), expected);
}

#[test]
fn a_call_may_make_a_segment_move_one_or_make_a_chip() {
    let made = "#define AT(n, bp, s) seg##n: s##n { segment = <bp s>; };\n\
                AT(1, 0, 9) AT(2, 3, 4) bar level = <&seg2 &seg1>;";
    assert_elements(run_file(made), &["level: S4/BP3, S9/BP0"]);

    let moved = format!("{GLASS}#define PUT(label, s) &label {{ segment = <2 s>; }};\nPUT(x, 7)");
    assert_elements(run_file(moved), &["on: S7/BP2"]);

    let chip = "#define DRIVER(at) lcd@at { compatible = \"nxp,pcf8562\"; reg = <0x##at>; };\n\
                &i2c0 { DRIVER(39) };";
    let layout = run_file(format!("{GLASS}{chip}")).unwrap();
    assert_eq!(chips(&layout), ["pcf8562 0x39.0 mux 4 bias 1_3"]);
}

#[test]
fn a_files_macro_works_inline() {
    let header = b"#define KIND(kind) compatible = #kind\n#define ROW(n) S##n = a##n b##n;";
    let body =
        r#"#include "h" chip pcf8576 { ROW(3) } level: l { KIND(lcd-bar); b { bar = <&b3>; }; };"#;
    assert_elements(run(body, &[("h", header)]), &["a3: S3/BP0", "b3: S3/BP1", "level: S3/BP1"]);
}

#[test]
fn an_argument_is_expanded_first_unless_it_is_quoted_or_joined() {
    let macros = "#define N 4\n#define Q(x) #x\n#define J(x) s##x x\n#define VIA(f, x) f(x)\n";
    assert_expands(&format!("{macros}Q(N) VIA(Q, N) J(N) VIA(J, N)"), r#""N" "4" sN 4 s4 4"#);
    assert_expands(&format!("{macros}Q( a  -b/**/(c, \"\\n\") )"), r#""a -b (c, "\n")""#);
}

#[test]
fn an_empty_argument_joins_to_nothing() {
    assert_expands("#define J(a, b, c) x a##b##c y\nJ(,,) J(1,,3) J(,2,)", "x y x 13 y x 2 y");
}

#[test]
fn a_variadic_macro_takes_the_rest() {
    assert_expands(
        "#define V(a, ...) <__VA_ARGS__> a\nV(1) V(1, 2, (3, 4))",
        "< > 1 < 2 , ( 3 , 4 ) > 1",
    );
    assert_expands("#define V(a, rest...) a, ##rest;\nV(1) V(1,) V(1, 2)", "1 ; 1 , ; 1 , 2 ;");
    assert_expands("#define E\n#define V(...) a __VA_OPT__(b) ;\nV() V(E) V(1)", "a ; a ; a b ;");
}

#[test]
fn a_body_is_read_again_with_what_follows_it() {
    assert_expands("#define F(x) [x]\n#define G F\nG(1) G ; G\n(2)", "[ 1 ] F ; [ 2 ]");
    assert_expands("#define F(x) [x]\n#define J(a) a##F\n#define xF F(\nJ(x) 3)", "[ 3 ]");
}

#[test]
fn no_macro_expands_within_itself() {
    assert_expands("#define F(x) x F(x)\nF(F(1))", "1 F ( 1 ) F ( 1 F ( 1 ) )");
    assert_expands("#define F(x) x\nF(F)(1)", "F ( 1 )");
    assert_expands("#define A B\n#define B A b\n#define F(x) x\nF(A)", "A b");
}

#[test]
fn a_hash_before_any_other_word_stays() {
    assert_expands("#define CELLS(n) #size-cells = <n>;\nCELLS(0)", "# size - cells = < 0 > ;");
}

#[test]
fn arguments_may_span_a_condition() {
    assert_expands("#define F(a, b) b a\nF(1,\n#ifdef X\n2\n#else\n3\n#endif\n)", "3 1");
}

#[test]
fn a_backslash_joins_lines_even_within_a_word() {
    assert_expands("#define LO\\\nNG\\\n(x) \"a\\\nb\" x\nLONG(1)", "\"ab\" 1");
}

#[test]
fn the_counter_and_the_line_are_defined() {
    assert_expands("#define L __LINE__\n/*\n*/ __COUNTER__ L\nL __COUNTER__", "0 3 4 1");
}

#[test]
fn a_condition_and_an_include_may_call_macros() {
    let macros = "#define OVER(a, b) ((a) > (b))\n#define HAS defined(REV)\n#define REV 3\n";
    assert_expands(&format!("{macros}#if OVER(REV, 2) && HAS\nyes\n#endif"), "yes");
    let main = b"#define FILE(name) #name\n#include FILE(glass.lcd)";
    let files = [("main", main.as_slice()), ("glass.lcd", GLASS.as_bytes())];
    assert_elements(run("#include \"main\"", &files), &["on: S1/BP0"]);
}

#[test]
fn a_wrong_call_or_a_wrong_macro_is_an_error() {
    for (text, words) in [
        ("#define F(a, b)\nF(1)", "`F` takes 2 arguments, but has 1"),
        ("#define F()\nF(1)", "`F` takes 0 arguments, but has 1"),
        ("#define F(a, b, ...)\nF(1)", "`F` takes at least 2 arguments, but has 1"),
        ("#define F(a)\nF((1)", "`F(` has no closing `)`"),
        ("#define F(a, a)\nF(1, 2)", "two parameters of this name"),
        ("#define F(a b)\nF(1)", "parameters are names"),
        ("#define F(..., a)\nF(1)", "no parameter can follow `...`"),
        ("#define F(a\nF(1)", "no closing `)`"),
        ("#define F(a) a ##\nF(1)", "`##` needs something to join"),
    ] {
        assert_error(run_file(format!("{GLASS}{text}")), words);
    }
}

#[test]
fn an_error_is_at_its_argument_or_else_at_the_call() {
    let with = |call| run_file(format!("#define S(n) s {{ segment = <BP n>; }};\n{call}"));
    assert_error(with("#define BP 0\n  S(41)"), "main:3:5");
    assert_error(with("#define BP 4\n  S(1)"), "main:3:3");
}

#[test]
fn what_is_left_out_gets_a_warning_that_can_be_silenced() {
    for (text, words, subject) in [
        ("MOVE(x, 0, 9)", "`MOVE` is not defined", "MOVE"),
        ("&i2c0 { DRIVER(39) };", "`DRIVER` is not defined", "DRIVER"),
        ("&i2c0 { DRIVER; };", "`DRIVER` is not defined", "DRIVER"),
        ("&i2c0 { lcd@AT(1) { reg = <0x39>; }; };", "`AT` is not defined", "AT"),
        ("&i2c0 { lcd { compatible = PART; }; };", "`PART` is not defined", "PART"),
        ("&i2c0 { JOIN(a, b): more { }; };", "`JOIN` is not defined", "JOIN"),
        (r#"&DRIVER { status = "disabled"; };"#, "taken for a board's label", "DRIVER"),
        ("more { status = STATE; };", "`STATE` is not defined", "STATE"),
        ("#include <rev2.dtsi>", "`<rev2.dtsi>` was not found", "include"),
        ("#pragma pop_macro(\"PIN\")", "`#pragma pop_macro` is ignored", "pop_macro"),
        ("#warning don't ship at 25 °C", "#warning don't ship at 25 °C", "warning"),
    ] {
        let file = format!("{GLASS}{text}");
        let with =
            |more| expansion(&format!("#include \"main\" {more}"), &[("main", file.as_bytes())]);
        let warned = with(String::new());
        assert_elements(warned.outcome, &["on: S1/BP0"]);
        assert!(
            matches!(&warned.warnings[..], [it] if it.contains(words)),
            "{:?}",
            warned.warnings
        );
        assert_eq!(with(format!("allow {subject};")).warnings, [""; 0]);
    }
}

#[test]
fn what_cannot_change_the_layout_gets_no_warning() {
    let file = "#include <dt-bindings/i2c.h>\n#if 0\n#warning no\n#endif\n#pragma region\n\
                &i2c0 { clock-frequency = <FAST>; pins = <PIN(1, 2)>; label = NAME; };";
    let quiet = expansion(&format!("{GLASS} #include \"main\""), &[("main", file.as_bytes())]);
    assert_eq!(quiet.warnings, [""; 0]);
    assert_elements(quiet.outcome, &["on: S1/BP0"]);
}
