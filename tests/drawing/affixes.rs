//! `prefix` and `suffix`, and each call on the digits that they leave.

use pcf8576::{Glyph, Number};

use crate::check::{case, case_on};
use crate::content::{Affixed, Content};
use crate::layouts::{Kinds, Scattered, TWENTY_DIGITS};
use crate::row::Row;
use crate::typeset::{Align, Steps};
use crate::{random, typeset};

#[test]
fn a_value_takes_the_digits_that_are_left() {
    case("8.8.8.8", |n| n.suffix("°").decimals(1).set(22.1), "22.1°", true);
    case("8.8.8.8", |n| n.suffix("°").decimals_up_to(1).set(22.1), "22.1°", true);
    case("8888", |n| n.suffix("°C").set(21), "21°C", true);
    case("8888", |n| n.suffix("°C").set(101), "--°C", false);
    case("8888", |n| n.prefix("P").set(7), "P__7", true);
    case("8888", |n| n.prefix("P").set(-100), "P---", false);
    case("8.8.8.8", |n| n.suffix("A").set(1.2345), "1.23A", true);
    case("8.8.8.8", |n| n.prefix("A").set(1.2345), "A1.23", true);
}

#[test]
fn decimals_count_from_the_suffix() {
    case("88.8", |n| n.suffix("°").set(2.5), "_3°", true);
    case("88.8", |n| n.suffix("°").decimals(1).set(2.5), "--°", false);
    case("8.88", |n| n.suffix("°").decimals(1).set(2.5), "2.5°", true);
    // The only point is the prefix's.
    case("8.88", |n| n.prefix("P").set_fixed(5, 2), "P--", false);
}

#[test]
fn affixes_stack_from_the_ends_inwards() {
    case("8888", |n| n.prefix("L").suffix("°").set(5), "L_5°", true);
    case("8888", |n| n.suffix("°").prefix("L").set(5), "L_5°", true);
    case("8888", |n| n.suffix("C").suffix("°").set(5), "_5°C", true);
    case("8888", |n| n.prefix("C").prefix("H").set(5), "CH_5", true);
}

#[test]
fn a_mark_in_an_affix_takes_no_digit() {
    case("8.8.8.8", |n| n.prefix("P.").set(123), "P.123", true);
    case("88:88", |n| n.prefix("CH:").set(3), "CH:_3", true);
    case("8.8.8.8", |n| n.suffix("r.P").set(12), "12r.P", true);
}

#[test]
fn an_empty_affix_changes_nothing() {
    case("8.8.8.8", |n| n.prefix("").suffix("").set(-1.25), "-1.25", true);
}

#[test]
fn an_affix_may_leave_no_digits() {
    case("8888", |n| n.prefix("HELP").set(0), "HELP", false);
    case("8888", |n| n.prefix("HELP").set_hex(0), "HELP", false);
    case("8888", |n| n.prefix("HELP").set_time([0]), "HELP", false);
    case("8888", |n| n.prefix("HELP").set_text(""), "HELP", true);
    case("~8.8.8.8", |n| n.prefix("HE").suffix("LP").set(-0.5), "HELP", false);
    case("8888", |n| n.suffix("HELP").lenient().centered().set_text("A"), "HELP", false);
}

#[test]
fn an_affix_that_is_too_long_is_cut_at_the_right() {
    case("8888", |n| n.prefix("Error").set_text(""), "Erro", false);
    case("8888", |n| n.suffix("Error").set_text(""), "Erro", false);
    case("8888", |n| n.prefix("Err").suffix("°C").set_text(""), "Err°", false);
    case("8888", |n| n.suffix(&"8".repeat(70_000)).zero_pad().set(-1), "8888", false);
}

/// A call, and what it shows on the first three digits of `8.8.8.8`.
pub type Call = (fn(&mut Number<'_>) -> bool, &'static str);

pub const CALLS: [Call; 17] = [
    (|n| n.set(-7), "_-7"),
    (|n| n.set_fixed(25, 1), "_2.5"),
    (|n| n.set_hex(0xBE), "_bE"),
    (|n| n.set_time([9, 5]), "9.05"),
    (|n| n.set_text("on"), "on_"),
    (|n| n.set_fmt(format_args!("{}", 1.5)), "1.5_"),
    (|n| n.set_glyphs([Glyph::G]), "-__"),
    (|n| n.decimals(2).set(1), "1.00"),
    (|n| n.decimals_up_to(2).set(10), "10.0"),
    (|n| n.decimals_up_to(2).set_fixed(1234, 2), "12.3"),
    (|n| n.zero_pad().set(-7), "-07"),
    (|n| n.zero_pad().set_fixed(5, 1), "00.5"),
    (|n| n.zero_pad().set_hex(0xA), "00A"),
    (|n| n.separators(false).set_time([9, 5]), "905"),
    (|n| n.right_aligned().set_text("on"), "_on"),
    (|n| n.centered().set_fmt(format_args!("{}", 1)), "_1_"),
    (|n| n.scroll("12345", 1), "234"),
];

#[test]
fn every_call_follows_an_affix() {
    for (call, shows) in CALLS {
        case("8.8.8.8", |n| call(&mut n.suffix("H")), &format!("{shows}H"), true);
        case("8.8.8.8", |n| call(&mut n.prefix("H")), &format!("H{shows}"), true);
    }
}

#[test]
fn every_call_fails_after_an_affix_with_a_gap() {
    for (call, shows) in CALLS {
        case("8.8.8.8", |n| call(&mut n.suffix("🙂")), &format!("{shows}_"), false);
        case("8.8.8.8", |n| call(&mut n.prefix("🙂").suffix("")), &format!("_{shows}"), false);
    }
}

#[test]
fn dashes_spare_the_affixes() {
    case("8888", |n| n.prefix("H").set_hex(0x1000), "H---", false);
    case("8888", |n| n.suffix("H").set_fmt(format_args!("{}", 1000)), "---H", false);
    case("88:88", |n| n.suffix("P").set_time([12, 5]), "---P", false);
}

#[test]
fn width_digit_and_clear_see_only_what_is_left() {
    case("8888", |n| n.prefix("P").suffix("°C").width() == 1 && n.set(0), "___0", true);
    let digit = |n: &mut Number<'_>| {
        let mut rest = n.prefix("P");
        let mut rest = rest.suffix("°");
        rest.clear();
        rest.digit(2).is_none() && rest.digit(0).unwrap().set(4)
    };
    case("~8.8.8.8", digit, "P4_°", true);
}

#[test]
fn the_minus_electrode_stays_the_numbers() {
    case("~8.8.8.8", |n| n.suffix("°").set(-12.5), "~12.5°", true);
    case("~8.8.8.8", |n| n.prefix("-").set(5), "-__5", true);
    case("~8.8.8.8", |n| n.suffix("°").set(-1000), "---°", false);
}

#[test]
fn affixes_on_other_kinds_of_row() {
    case("1.8.8.8", |n| n.suffix("A").set_fixed(5, 2), "_.05A", true);
    case("1888", |n| n.prefix("P").set(7), "___7", false);
    case("1888", |n| n.prefix(" P").set(7), "_P_7", true);
    case("88:88:88", |n| n.suffix(" P").set_time([9, 5]), "_9:05_P", true);
    case("ten", |n| n.suffix("°C").set(0.1_f32), "______0.1°C", true);
    case_on::<Kinds>("starburst", |n| n.suffix("W").set(-1.5), "~_1.5W", true);
    let call = |n: &mut Number<'_>| n.suffix("H").set(i64::MAX);
    case_on::<Scattered>(TWENTY_DIGITS, call, "9223372036854775807H", true);
}

/// The stand-in for a K on seven segments.
const KILO: &str = "[a1 a2 c e f g1 g2]";

#[test]
fn a_lenient_affix_takes_a_stand_in() {
    case("8888", |n| n.suffix("k").set(47), "_47_", false);
    case("8888", |n| n.lenient().suffix("k").set(47), &format!("_47{KILO}"), true);
    case("8888", |n| n.lenient().prefix("k").set(47), &format!("{KILO}_47"), true);
    case("8.8.8.8", |n| n.lenient().prefix("E\u{301},").set(47), "E._47", true);
    case("8888", |n| n.lenient().suffix("🙂").set(47), "_47_", false);
    // The minus electrode stays the number's.
    case("~8.8.8.8", |n| n.lenient().prefix("-").set(5), "-__5", true);
    case("1888", |n| n.lenient().prefix("P").set(7), "_P_7", true);
}

#[test]
fn the_number_after_a_lenient_affix_stays_lenient() {
    case("8888", |n| n.lenient().prefix("P").set_text("É"), "PE__", true);
    case("8888", |n| n.lenient().prefix("P").suffix("k").set(7), &format!("P_7{KILO}"), true);
    case("8888", |n| n.lenient().suffix("P").right_aligned().set_text("E\u{301}"), "__EP", true);
    let font = |c| (c == 'V').then_some(Glyph::G);
    case("8888", |n| n.lenient().prefix("P").with_font(font).set_text("ÉV"), "PE-_", true);
    case("8888", |n| n.prefix("P").set_text("É"), "P___", false);
}

#[test]
fn your_font_serves_the_affix_alone() {
    let font = |c| (c == 'V').then_some(Glyph::G);
    case("8888", |n| n.with_font(font).suffix("V").set(12), "_12-", true);
    case("8888", |n| n.with_font(font).lenient().prefix("VÉ").set(12), "-E12", true);
    case("8888", |n| n.with_font(font).prefix("V").set_text("V1"), "-_1_", false);
}

#[test]
fn any_value_follows_a_lenient_prefix() {
    // The rules for a comma look at the whole row, and a leading dash is not the prefix's to light.
    let prefix = |width: usize| typeset::any_text(width.div_ceil(3), false);
    let steps = Steps { align: Align::Left, lenient: true };
    random::check(
        |width| (prefix(width), Content::any(width)),
        |number, (prefix, content), _| match content {
            Content::Text(_) => number.lenient().prefix(prefix).set_text(""),
            value => value.show(&mut number.lenient().prefix(prefix)),
        },
        |row, (prefix, content), style| {
            let width = row.places.len();
            let unsigned = |digits| Row { minus: Vec::new(), ..row.part(digits) };
            let start = typeset::end(&unsigned(0..width), prefix, steps).min(width);
            let (left, left_shown) = typeset::styled(&unsigned(0..start), prefix, steps);
            let (right, shown) = match content {
                Content::Text(_) => typeset::plain(&row.part(start..width), ""),
                value => value.expect(&row.part(start..width), style),
            };
            let (minus, right) = right.split_at(usize::from(right.starts_with('~')));
            (format!("{minus}{left}{right}"), left_shown && shown)
        },
    );
}

#[test]
fn any_affixes_leave_a_shorter_row() {
    random::check(
        Affixed::any,
        |number, affixed, _| affixed.show(number),
        |row, affixed, style| affixed.expect(row, style),
    );
}
