//! Rotated numbers, and colons whose dots are wired apart.

use super::{assert_elements, assert_error, exercise, run, run_file};

const STROKES: &str = "S0 = d.a d.b d.c d.d; S1 = d.e d.f d.g neg;";
const PLACES: &str = "S0/BP0 S0/BP1 S0/BP2 S0/BP3 S1/BP0 S1/BP1 S1/BP2";

fn table(marks: &str, rest: &str) -> String {
    format!("chip pcf8576 {{ {STROKES} S2 = {marks}; }} {rest}")
}

#[test]
fn rotated_goes_before_or_after_the_minus() {
    let digit = format!("d: {PLACES} _ _");
    for options in ["rotated, minus = <&neg>", "minus = <&neg>, rotated"] {
        let text = table("_ _ _ _", &format!("number n = <&d>, {options};"));
        assert_elements(run(&text, &[]), &[&digit, "neg: S1/BP3", "n: S1/BP3d rotated"]);
        exercise(text.as_bytes());
    }
}

#[test]
fn a_colon_has_up_to_two_dots_of_which_one_may_be_the_point() {
    for (marks, places) in [
        ("d.colon2 d.colon _ _", "_ S2/BP1 S2/BP0"),
        ("d.colon d.dp+d.colon2 _ _", "S2/BP1 S2/BP0 S2/BP1"),
        ("d.colon+d.dp d.colon2 _ _", "S2/BP0 S2/BP0 S2/BP1"),
    ] {
        let text = table(marks, "");
        assert_elements(run(&text, &[]), &[&format!("d: {PLACES} {places}"), "neg: S1/BP3"]);
        exercise(text.as_bytes());
    }
    for marks in ["d.colon+d.colon2 _ _ _", "d.colon+d.dp _ _ _"] {
        let errors = run(&table(marks, ""), &[]).err().unwrap();
        assert!(errors[0].contains("must light alone"), "{errors:?}");
    }
}

#[test]
fn a_piece_that_a_mistake_has_cost_is_not_missed() {
    let users = "sign x = <&d.dp &d.colon &d.colon2>;";
    assert_error(run_file(table("d.dot _ _ _", users)), "did you mean `dp`?");
    assert_error(run_file(table("d.colon2 _ _ _", users)), "has `colon2`, but no `colon`");
    assert_error(run_file(table("d.dp _ _", users)), "has 3 cells");
}
