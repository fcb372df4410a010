//! Expressions in cells and in conditions.

use proc_macro2::{Delimiter, Group};
use quote::quote;

use super::{SIGN, assert_pin, with};
use crate::{
    analyze,
    diagnostic::Verdict,
    preprocess::Files,
    tests::{assert_error, run, run_file},
};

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

/// The answers are those of GCC's cpp.
#[test]
fn a_condition_is_signed_until_an_operand_is_unsigned() {
    for (condition, holds) in [
        ("-1 < 0", true),
        ("-1 < 0U", false),
        ("0xFFFFFFFFFFFFFFFF == -1 && 0xFFFFFFFFFFFFFFFF > 0", true),
        ("(1 ? -1 : 0U) > 0", true),
        ("(0U < 1) - 2 < 0", true),
        ("-8 >> 1U == -4", true),
        ("-7 / 2 == -3 && -7 % 2 == -1", true),
        ("-7 / 2U == -3", false),
        (r"'\e' == 27", true),
    ] {
        let lines = format!("#if {condition}\n#define PIN 1\n#else\n#define PIN 0\n#endif");
        assert_pin(with(&lines), holds.into());
    }
    assert_error(with("#if 0x7FFFFFFFFFFFFFFF + 1\n#endif"), "overflows");
    assert_error(with("#if '\\xff' < 0\n#endif"), "negative on some targets");
}

/// The answers are those of dtc.
#[test]
fn a_cell_is_unsigned_and_has_every_escape() {
    for (cell, pin) in [
        ("(-7 % 3)", 0),
        ("(-8 / -2)", 0),
        ("(-1 >> 60)", 15),
        ("((0 < 1) - 2 > 0)", 1),
        ("(0xFFFFFFFFFFFFFFFF + 6)", 5),
        (r"'\a'", 7),
        (r"'\b'", 8),
        (r"'\v'", 11),
        (r"'\f'", 12),
        (r"'\33'", 27),
        (r"'\x1b'", 27),
        (r"'\''", 39),
    ] {
        assert_pin(run_file(SIGN.replace("PIN", cell)), pin);
    }
}

#[test]
fn a_fragment_of_a_rust_macro_is_one_operand() {
    let fragment = |tokens| Group::new(Delimiter::None, tokens);
    let (sum, reference) = (fragment(quote!(1 + 1)), fragment(quote!(&x)));
    for (cell, pin) in [(quote!((#sum * 2)), 4), (quote!(#sum), 2), (quote!((9 - #sum)), 7)] {
        let input = quote!(struct Panel; x: s { segment = <0 #cell>; }; sign on = <#reference>;);
        let (_, layout, verdict) = analyze(input, &mut Files::on_disk());
        assert!(matches!(verdict, Verdict::Right { .. }));
        assert_pin(Ok(layout), pin);
    }
}
