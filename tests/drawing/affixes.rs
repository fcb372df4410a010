//! `prefix` and `suffix`, and each call on the digits that they leave.

use pcf8576::{Glyph, Number};
use proptest::prelude::*;

use crate::check::{case, case_on};
use crate::layouts::{Kinds, Scattered, TWENTY_DIGITS};
use crate::oracle::{self, Decimal, Outcome, Style};
use crate::row::Row;
use crate::{random, typeset, values};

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
type Call = (fn(&mut Number<'_>) -> bool, &'static str);

const CALLS: [Call; 17] = [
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

/// What follows the affixes in the property.
#[derive(Clone, Debug)]
enum Content {
    Float(values::Float<f32>),
    Scaled((i32, u8)),
    Time([i64; 2]),
    Text(String),
}

impl Content {
    fn any(width: usize) -> impl Strategy<Value = Self> {
        prop_oneof![
            values::single(width.div_ceil(2)).prop_map(Self::Float),
            values::scaled(width.div_ceil(2)).prop_map(Self::Scaled),
            [0..24_i64, 0..60].prop_map(Self::Time),
            typeset::any_text(width, false).prop_map(Self::Text),
        ]
    }

    fn show(&self, number: &mut Number<'_>) -> bool {
        match *self {
            Self::Float((value, None)) => number.set(value),
            Self::Float((value, Some(most))) => number.decimals_up_to(most).set(value),
            Self::Scaled((value, decimals)) => number.zero_pad().set_fixed(value, decimals),
            Self::Time(fields) => number.set_time(fields),
            Self::Text(ref text) => number.set_text(text),
        }
    }

    fn expect(&self, row: &Row, style: Style) -> Outcome {
        let style = Style { zero_pad: matches!(self, Self::Scaled(_)), ..style };
        match *self {
            Self::Float((value, most)) => match (Decimal::float(value.into()), most) {
                (None, _) => oracle::dashes(row),
                (Some(value), None) => oracle::closest(row, &value, Some(7), style.limited()),
                (Some(value), Some(n)) => oracle::up_to(row, &value, n.into(), style.limited()),
            },
            Self::Scaled((value, count)) => {
                let value = Decimal::fixed(value.into(), count.into());
                oracle::exactly(row, &value, count.into(), style)
            }
            Self::Time(fields) => oracle::time(row, &fields, true, style),
            Self::Text(ref text) => typeset::plain(row, text),
        }
    }
}

#[test]
fn any_affixes_leave_a_shorter_row() {
    let affix = |width: usize| typeset::any_text(width.div_ceil(3), false);
    random::check(
        |width| (affix(width), affix(width), Content::any(width)),
        |number, (prefix, suffix, content), _| {
            content.show(&mut number.prefix(prefix).suffix(suffix))
        },
        |row, (prefix, suffix, content), style| {
            let width = row.places.len();
            let start = typeset::cells(prefix).len().min(width);
            let end = width.saturating_sub(typeset::cells(suffix).len()).max(start);
            let (left, left_shown) = typeset::plain(&row.part(0..start), prefix);
            let (right, right_shown) = typeset::plain(&row.part(end..width), suffix);
            let (middle, shown) = content.expect(&row.part(start..end), style);
            let (minus, middle) = middle.split_at(usize::from(middle.starts_with('~')));
            (format!("{minus}{left}{middle}{right}"), left_shown && shown && right_shown)
        },
    );
}
