//! `set_time`, with its padding and its separators.

use pcf8576::Number;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::check::{case, case_on};
use crate::layouts::{Kinds, Scattered, TWENTY_DIGITS};
use crate::{oracle, random, values};

#[test]
fn the_first_field_is_as_wide_as_it_needs_and_the_others_have_two_digits() {
    case("88:88", |n| n.set_time([9, 5]), "_9:05", true);
    case("88:88", |n| n.set_time([0, 0]), "_0:00", true);
    case("88:88", |n| n.set_time([99, 99]), "99:99", true);
    case("88:88", |n| n.set_time([5]), "___5", true);
    case("88:88:88", |n| n.set_time([1, 2, 3]), "_1:02:03", true);
    case("88:88:88", |n| n.set_time([0, 0, 0]), "_0:00:00", true);
    case("88:88:88", |n| n.set_time([1234, 5]), "1234:05", true);
}

#[test]
fn padding_and_separators_go_in_either_order() {
    case("88:88", |n| n.zero_pad().set_time([9, 5]), "09:05", true);
    case("88:88", |n| n.separators(false).set_time([12, 5]), "1205", true);
    case("88:88", |n| n.zero_pad().separators(false).set_time([9, 5]), "0905", true);
    case("88:88", |n| n.separators(false).zero_pad().set_time([9, 5]), "0905", true);
    case("88:88", |n| n.separators(true).zero_pad().set_time([0, 5]), "00:05", true);
    case("88:88:88", |n| n.zero_pad().set_time([9, 5]), "0009:05", true);
}

#[test]
fn a_point_serves_only_where_there_is_no_colon() {
    case("8.8.8.8", |n| n.set_time([12, 5]), "12.05", true);
    case("8.8.8.8", |n| n.separators(false).set_time([12, 5]), "1205", true);
    case("~8.8.8.8", |n| n.set_time([9, 5]), "_9.05", true);
    case_on::<Kinds>("mixed", |n| n.set_time([12, 5]), "12:05", true);
    case_on::<Kinds>("starburst", |n| n.set_time([12, 5]), "12.05", true);
}

#[test]
fn a_missing_separator_is_a_failure_only_if_it_was_to_be_lit() {
    case("8888", |n| n.set_time([12, 5]), "1205", false);
    case("88.8", |n| n.set_time([1, 5]), "105", false);
    case("8888", |n| n.separators(false).set_time([12, 5]), "1205", true);
}

#[test]
fn a_half_digit_counts_to_nineteen() {
    case("18:88", |n| n.set_time([12, 59]), "12:59", true);
    case("18:88", |n| n.zero_pad().set_time([9, 5]), "_9:05", true);
    case("18:88", |n| n.set_time([21, 0]), "_---", false);
}

#[test]
fn a_field_out_of_range_shows_dashes() {
    for fields in [[100, 0], [1, 100], [-1, 5], [1, -5], [i64::MIN; 2], [i64::MAX; 2]] {
        case("88:88", |n| n.set_time(fields), "----", false);
        case("~8.8.8.8", |n| n.zero_pad().separators(false).set_time(fields), "----", false);
    }
    // Each would fit, were its top bits dropped.
    for fields in [[1, 256 + 5], [1, (1 << 32) + 5], [(1 << 32) + 1, 5], [1_u64 << 62, 5]] {
        case("88:88", |n| n.set_time(fields), "----", false);
        case("ten", |n| n.set_time(fields), "----------", false);
    }
}

#[test]
fn too_many_fields_or_none_show_dashes() {
    case("88:88", |n| n.set_time([0, 0, 3]), "----", false);
    case("88:88", |n| n.set_time([0; 40]), "----", false);
    case("88:88", |n| n.set_time([0; 0]), "----", false);
}

#[test]
fn fields_are_of_any_integer_type() {
    macro_rules! each {
        ($($type:ty)*) => {$(
            case("88:88", |n| n.set_time([23 as $type, 59]), "23:59", true);
            case("88:88", |n| n.set_time([1, <$type>::MAX]), "----", false);
        )*};
    }
    each!(u8 i8 u16 i16 u32 i32 u64 i64 usize isize);
}

#[test]
fn wide_rows_fill_up() {
    case("eight", |n| n.set_time([9999, 59, 59]), "9999.59.59", true);
    case("eight", |n| n.set_time([10_000, 0, 0]), "--------", false);
    case("nine", |n| n.set_time([99_999, 59, 59]), "99999.59.59", true);
    case("ten", |n| n.set_time([429_496, 72, 96]), "429496.72.96", true);
    case("ten", |n| n.set_time([1, 2, 3, 4, 5]), "_1.02.03.04.05", true);
    let call = |n: &mut Number<'_>| n.separators(false).set_time([9; 10]);
    case_on::<Scattered>(TWENTY_DIGITS, call, "_9090909090909090909", true);
}

fn set_time<const N: usize>(n: &mut Number<'_>, fields: &[i64], lit: bool, pad: bool) -> bool {
    let fields: [i64; N] = fields.try_into().unwrap();
    match (lit, pad) {
        (true, false) => n.set_time(fields),
        (true, true) => n.zero_pad().set_time(fields),
        (false, false) => n.separators(false).set_time(fields),
        (false, true) => n.separators(false).zero_pad().set_time(fields),
    }
}

#[test]
fn any_time() {
    let inputs = |width: usize| {
        let long = values::integer(width.min(17)).prop_map(|value| value as i64);
        let first = prop_oneof![3 => 0..24_i64, 1 => long];
        let later = prop_oneof![20 => 0..100_i64, 1 => -2..103_i64, 1 => any::<i64>()];
        (first, vec(later, 0..=3.min(width / 2)), prop::bool::weighted(0.8))
            .prop_map(|(first, later, lit)| ([vec![first], later].concat(), lit))
    };
    random::check(
        inputs,
        |number, (fields, lit), pad| {
            let calls = [set_time::<1>, set_time::<2>, set_time::<3>, set_time::<4>];
            calls[fields.len() - 1](number, fields, *lit, pad)
        },
        |row, (fields, lit), style| oracle::time(row, fields, *lit, style.limited()),
    );
}
