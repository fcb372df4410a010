//! Directives, includes and cell expressions.

use super::{Outcome, assert_elements, assert_error, run, run_file};

const SIGN: &str = "x: s { segment = <0 PIN>; }; sign on = <&x>;";

fn with(lines: &str) -> Outcome {
    run_file(format!("{lines}\n{SIGN}"))
}

#[track_caller]
fn assert_pin(outcome: Outcome, pin: u8) {
    assert_elements(outcome, &[&format!("on: S{pin}/BP0")]);
}

#[test]
fn cells_are_c_integers() {
    for (cell, pin) in [
        ("0x1F", 31),
        ("0X0aUL", 10),
        ("12u", 12),
        ("007", 7),
        ("(2 + 3 * 4)", 14),
        ("((2 + 3) * 4)", 20),
        ("(20 - 5 - 3)", 12),
        ("(1 << 2 + 1)", 8),
        ("(100 / 7 % 5)", 4),
        ("(64 >> 1 | 6 & 3 ^ 1)", 35),
        ("(~0 & 9)", 9),
        ("(-3 + !0 + 4)", 2),
        ("((1 < 2) + (2 <= 2) + (3 > 4) + (4 >= 5) + (1 == 1) + (1 != 1))", 3),
        ("(0 && 1 / 0 ? 5 : 1 || 1 / 0 ? 6 : 7)", 6),
        ("('c' - 'a')", 2),
    ] {
        let layout = SIGN.replace("PIN", cell);
        assert_pin(run_file(&layout), pin);
        assert_pin(run(&layout, &[]), pin);
    }
}

#[test]
fn a_cell_that_is_no_integer_is_refused() {
    for (cell, words) in [
        ("08", "write `8`"),
        ("1_0", "not a C integer"),
        ("99999999999999999999", "not a C integer"),
        ("(1 << 64)", "overflows"),
        ("(1 +)", "expected a number"),
        ("(1 2)", "expected `)`"),
        ("(-1)", "no pin S-1"),
        ("256", "no pin S256"),
    ] {
        assert_error(run_file(SIGN.replace("PIN", cell)), words);
    }
}

#[test]
fn defines_expand_as_in_c() {
    assert_pin(with("#define PIN (BASE + 1)\n  #  define BASE 4"), 5);
    assert_pin(with("#define PIN 1\n#undef PIN\n#define PIN \\\n 2 /* a\n b */"), 2);
    assert_pin(with("#define PIN (3) // not a function"), 3);
    assert_pin(with("#define PIN 3\n#define on on\n#define UNUSED(x) ##x'"), 3);
    assert_error(with("#define PIN OTHER\n#define OTHER PIN"), "`PIN` is not defined");
}

#[test]
fn conditionals_choose_one_arm() {
    let arms = "#if REV == 1\n#define PIN 1\n#elif defined(REV) && REV > 1\n#define PIN 2\n\
                #elif defined OTHER\n#define PIN 3\n#else\n#define PIN 4\n#endif";
    for (define, pin) in [("REV 1", 1), ("REV 7", 2), ("OTHER", 3), ("NEITHER", 4)] {
        assert_pin(with(&format!("#define {define}\n{arms}")), pin);
    }
    assert_pin(with("#ifdef A\n#define PIN 1\n#endif\n#ifndef A\n#define PIN 2\n#endif"), 2);
}

#[test]
fn a_skipped_arm_may_hold_anything() {
    let skipped =
        "#if 0\ndon't \"§\n#include \"absent\"\n#error\n#if 1 / 0\n#else\n?\n#endif\n#endif";
    assert_pin(with(&format!("{skipped}\n#define PIN 6")), 6);
}

#[test]
fn unbalanced_conditionals_are_errors() {
    assert_error(with("#endif"), "`#endif` has no `#if`");
    assert_error(with("#if 1\n#else\n#elif 1\n#endif"), "`#elif` comes after `#else`");
    assert_error(with("#ifdef\n#endif"), "`#ifdef` needs a name");
}

#[test]
fn after_a_skipped_header_no_name_is_guessed() {
    let after = |lines: &str| with(&format!("#include <absent.h>\n{lines}\n#define PIN 1\n#endif"));
    for guess in ["#if REV", "#if !defined(REV)", "#ifdef REV", "#ifndef REV"] {
        assert_error(after(guess), "cannot tell whether `REV` is defined");
    }
    assert_pin(after("#ifndef GUARD\n#define GUARD"), 1);
    assert_pin(after("#undef REV\n#ifndef REV"), 1);
    assert_pin(after("#define REV 2\n#if REV == 2"), 1);
}

#[test]
fn an_include_is_looked_for_beside_its_file_and_then_in_the_root() {
    let main = ("lcd/main", b"#include \"pins.h\"\n/include/ \"sign\"".as_slice());
    let in_root = ("pins.h", b"#define PIN 1".as_slice());
    let beside = ("lcd/pins.h", b"#define PIN 2".as_slice());
    let sign = ("sign", SIGN.as_bytes());
    assert_pin(run(r#"#include "lcd/main""#, &[main, sign, in_root]), 1);
    assert_pin(run(r#"/include/ "lcd\\main";"#, &[main, sign, in_root, beside]), 2);
    assert_pin(run(&format!("#include <lcd/pins.h> {SIGN}"), &[beside]), 2);
}

#[test]
fn a_guarded_file_may_be_included_again() {
    let body = format!("#define PIN 1\n#include \"main\"\n{SIGN}");
    assert_pin(run_file(format!("#ifndef GUARD\n#define GUARD\n{body}\n#endif")), 1);
    assert_pin(run_file(format!("#pragma once\n{body}")), 1);
    assert_error(run_file(body), "`crate/main` includes itself");
}

#[test]
fn a_default_is_no_guard() {
    let after = |lines: &str| with(&format!("#include <absent.h>\n{lines}\n#endif"));
    for value in [1, 2] {
        let default = format!("#ifndef PIN\n#define PIN {value}");
        assert_error(after(&default), "cannot tell whether `PIN` is defined");
    }
    assert_pin(after("#ifndef GUARD\n#define GUARD 1\n#define PIN 3"), 3);
}

#[test]
fn no_part_of_a_directives_line_is_dropped() {
    for (lines, words) in [
        ("#ifdef A || B\n#endif", "`#ifdef` would ignore `|`"),
        ("#if 0\n#else if B\n#endif", "write `#elif`"),
        ("#if 1\n#endif partial d1;", "`#endif` would ignore `partial`"),
        ("#undef A B", "`#undef` would ignore `B`"),
        ("#include <absent.h> partial d1;", "`#include` would ignore `partial`"),
    ] {
        assert_error(with(lines), words);
    }
    assert_pin(with("#if 0\n#ifdef A B\n#else if B\n#endif\n#else A\n#define PIN 2\n#endif A"), 2);
}
