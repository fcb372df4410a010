//! One slip gives one error, and hides no other.

use super::{assert_error, run, run_file};

const TABLE: &str = "chip pcf8576 {
    reg = <0x39>;
    S0 = d1.a d1.b d1.c d1.d;
    S1 = d1.e d1.f d1.g low;
}
number reading = <&d1>;
bar level = <&low>;";

#[test]
fn a_lost_brace_is_one_error() {
    assert_error(run_file(TABLE.replace('{', "")), "expected `{`");
    assert_error(run_file(TABLE.replace('}', "")), "goes after the chip's closing brace");
    assert_error(run_file(TABLE.replace("0x39>;", "0x39>; }")), "outside any chip");
    let nodes = "lcd { a: s1 segment = <0 0>; }; b: s2 { segment = <0 1>; }; };";
    assert_error(run_file(nodes), "expected `;`");
}

#[test]
fn the_rest_of_a_wrong_statement_is_no_further_error() {
    for (right, wrong) in [("<0x39>", "1 0x39>"), ("reg =", "reg is"), ("<&low>", "a &low>")] {
        let text = TABLE.replace(right, wrong);
        assert_error(run(&text, &[]), "expected `;`");
        assert_error(run_file(&text), "expected `;`");
    }
}

#[test]
fn a_comma_for_a_dot_is_one_error() {
    assert_error(run_file(TABLE.replace("d1.b", "d1,b")), "line `S0` has 5 cells");
}

#[test]
fn slips_on_neighbouring_lines_are_all_reported() {
    let text = TABLE.replace("0x39>;", "0x39>").replace("d1.a", "-").replace("d1.e", "-");
    assert_eq!(run_file(text).err().unwrap().len(), 3);
}
