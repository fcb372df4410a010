//! Calls on a number and what the glass must show, worked out by hand.
//!
//! A row is named by how it looks with all lit, in the notation of [`Row::read`](crate::row::Row).

use crate::check::{case, case_on};
use crate::layouts::{Scattered, TWENTY_DIGITS};

#[test]
fn what_the_zephyr_driver_tests() {
    case("8.8.8.8.8.8", |n| n.set(1), "_____1", true);
    case("8.8.8.8.8.8", |n| n.set(1984), "__1984", true);
    case("8.8.8.8.8.8", |n| n.set(123456), "123456", true);
    case("8.8.8.8.8.8", |n| n.set(0), "_____0", true);
    case("8.8.8.8.8.8", |n| n.set(-1), "____-1", true);
    case("8.8.8.8.8.8", |n| n.set(-1984), "_-1984", true);
    case("8.8.8.8.8.8", |n| n.set(-19845), "-19845", true);
    case("8.8.8.8.8.8", |n| n.set(1.2_f32), "____1.2", true);
    case("8.8.8.8.8.8", |n| n.set(1984.1_f32), "_1984.1", true);
    case("8.8.8.8.8.8", |n| n.set(0.1_f32), "____0.1", true);
    case("8.8.8.8.8.8", |n| n.set(-0.1_f32), "___-0.1", true);
    case("8.8.8.8.8.8", |n| n.set(-0.002_f32), "_-0.002", true);
    case("8.8.8.8.8.8", |n| n.set(1234567), "------", false);
    case("8.8.8.8.8.8", |n| n.set(-123456), "------", false);
    case("8.8.8.8.8.8", |n| n.set(-123456.8_f32), "------", false);
}

#[test]
fn rounding_carries_and_moves_the_point() {
    case("8.8.8.8", |n| n.set(0.99999_f32), "___1", true);
    case("8.8.8.8", |n| n.set(99.996_f32), "_100", true);
    case("8.8.8.8", |n| n.set(1234.7_f32), "1235", true);
    case("8.8.8.8", |n| n.set(9.9996_f32), "__10", true);
    case("8.8.8.8", |n| n.set(999.96_f32), "1000", true);
    case("8.8.8.8", |n| n.set(9999.5_f32), "----", false);
    case("8.8.8.8", |n| n.set(9.5_f32), "__9.5", true);
    case("8.8.8.8", |n| n.set(9.99_f32), "_9.99", true);
    case("8.8.8.8", |n| n.set(700.0_f32), "_700", true);
}

#[test]
fn halves_go_away_from_zero() {
    case("8.8.8.8", |n| n.decimals(2).set(0.125_f32), "_0.13", true);
    case("8.8.8.8", |n| n.decimals(0).set(-2.5_f32), "__-3", true);
}

#[test]
fn a_float_rounds_by_its_exact_value() {
    case("8.8.8.8", |n| n.decimals(2).set(1.005_f32), "_1.00", true);
}

#[test]
fn fixed_decimals_keep_their_zeros() {
    case("8.8.8.8.8.8", |n| n.decimals(3).set(0.05_f32), "__0.050", true);
    case("8.8.8.8.8.8", |n| n.decimals(3).set(-0.05_f32), "_-0.050", true);
    case("8.8.8.8", |n| n.decimals(1).set(21.0_f32), "_21.0", true);
}

#[test]
fn fixed_decimals_never_shrink() {
    case("8.8.8.8", |n| n.decimals(1).set(1000.0_f32), "----", false);
    case("888", |n| n.decimals(1).set(2.5_f32), "---", false);
}

#[test]
fn there_is_no_minus_zero() {
    case("8.8.8.8", |n| n.decimals(1).set(-0.04_f32), "__0.0", true);
    case("8.8.8.8", |n| n.decimals(1).set(-0.0_f32), "__0.0", true);
    case("8.8.8.8", |n| n.decimals(1).set(-0.06_f32), "_-0.1", true);
    case("8.8.8.8", |n| n.set(-1e-5_f32), "___0", true);
}

#[test]
fn a_subnormal_is_zero() {
    case("8.8.8.8", |n| n.set(1e-45_f32), "___0", true);
}

#[test]
fn padding_goes_after_the_minus() {
    case("8.8.8.8", |n| n.zero_pad().set(-7), "-007", true);
    case("8.8.8.8", |n| n.zero_pad().set(7), "0007", true);
}

#[test]
fn a_minus_electrode_frees_a_digit() {
    case("~8.8.8.8", |n| n.zero_pad().set(-7), "~0007", true);
    case("~8.8.8.8", |n| n.set(-1000), "~1000", true);
    case("~8.8.8.8", |n| n.set(-10000), "----", false);
}

#[test]
fn a_minus_takes_one_digit() {
    case("8.8.8", |n| n.set(-3.1_f32), "-3.1", true);
    case("8.8.8.8.8.8", |n| n.decimals(3).set(-9.96_f32), "_-9.960", true);
    case("8.8.8.8", |n| n.set(-999), "-999", true);
    case("8.8.8.8", |n| n.set(-1000), "----", false);
}

#[test]
fn what_cannot_fit_shows_dashes() {
    case("8.8.8.8", |n| n.set(f32::NAN), "----", false);
    case("8.8.8.8", |n| n.set(f32::INFINITY), "----", false);
    case("8.8.8.8", |n| n.set(f32::NEG_INFINITY), "----", false);
    case("8.8.8.8", |n| n.set(1e30_f32), "----", false);
    case("8.8.8.8", |n| n.set(4294967296.0_f32), "----", false);
    case("8.8.8.8", |n| n.set(i32::MIN), "----", false);
    case("8.8.8.8", |n| n.set(u64::MAX), "----", false);
}

#[test]
fn decimals_need_a_point() {
    case("88.8", |n| n.set(5.0_f32), "__5", true);
    case("88.8", |n| n.set(5.25_f32), "_5.3", true);
    case("88.8", |n| n.set(123.4_f32), "123", true);
    case("88.8", |n| n.set(0.04_f32), "__0", true);
    case("8.88", |n| n.set(5.5_f32), "5.50", true);
    case("8.88", |n| n.set(12.34_f32), "_12", true);
    case("888", |n| n.set(2.5_f32), "__3", true);
}

#[test]
fn a_half_digit_shows_one_or_nothing() {
    case("1.8.8.8", |n| n.set(1999), "1999", true);
    case("1.8.8.8", |n| n.set(1999.5_f32), "_---", false);
    case("1.8.8.8", |n| n.set(2.345_f32), "_2.35", true);
    case("1.8.8.8", |n| n.set(1.234_f32), "1.234", true);
    case("1.8.8.8", |n| n.set(-99), "_-99", true);
    case("1.8.8.8", |n| n.set(-100), "_---", false);
    case("1.8.8.8", |n| n.zero_pad().set(7), "_007", true);
    case("~1.8.8.8", |n| n.set(-1234), "~1234", true);
}

#[test]
fn fixed_point() {
    case("8.8.8.8", |n| n.set_fixed(-215, 1), "-21.5", true);
    case("8.8.8.8", |n| n.set_fixed(5, 3), "0.005", true);
    case("8.8.8.8", |n| n.set_fixed(12345, 2), "----", false);
}

#[test]
fn a_wide_row_hides_the_error_of_a_float() {
    case("8.8.8.8.8.8.8.8.8.8", |n| n.set(0.1_f32), "________0.1", true);
    case("8.8.8.8.8.8.8.8.8.8", |n| n.set(1984.1_f32), "_____1984.1", true);
    case("8.8.8.8.8.8.8.8.8.8", |n| n.set(16777216.0_f32), "__16777216", true);
    case("8.8.8.8.8.8.8.8.8.8", |n| n.set(1234.56789_f64), "_1234.56789", true);
    case("8.8.8.8.8.8.8.8.8.8", |n| n.set(9876543210_u64), "9876543210", true);
}

#[test]
fn hexadecimal() {
    case("8.8.8.8", |n| n.set_hex(0xBEEF), "bEEF", true);
    case("8.8.8.8", |n| n.zero_pad().set_hex(0xA), "000A", true);
    case("8.8.8.8", |n| n.set_hex(0x12345), "----", false);
}

#[test]
fn text() {
    case("8.8.8.8", |n| n.set_text("Err"), "Err_", true);
    case("8.8.8.8", |n| n.set_text("1.2.3.4"), "1.2.3.4", true);
    case("8.8.8.8", |n| n.set_text(".5"), "_.5__", true);
    case("8.8.8.8", |n| n.set_text("1..2"), "1._.2_", true);
    case("8.8.8.8", |n| n.set_text("12345"), "1234", false);
    case("8888", |n| n.set_text("1.2"), "12__", false);
    case("8.8.8.8", |n| n.set_text(""), "____", true);
    case("88:8.8", |n| n.set_text("12:34"), "12:34", true);
}

#[test]
fn a_dash_in_text_is_not_the_minus_electrode() {
    case("~8.8.8.8", |n| n.set_text("---"), "---_", true);
}

#[test]
fn an_integer_shows_on_a_row_of_any_width() {
    case("eight", |n| n.set(99_999_999), "99999999", true);
    case("eight", |n| n.set(100_000_000), "--------", false);
    case("nine", |n| n.set(999_999_999_u64), "999999999", true);
    case("nine", |n| n.set(1_u64 << 32), "---------", false);
    case("ten", |n| n.set(u32::MAX), "4294967295", true);
    case("ten", |n| n.set(i32::MIN), "----------", false);
    case("ten", |n| n.decimals(9).set(4_u8), "4.000000000", true);
    case_on::<Scattered>(TWENTY_DIGITS, |n| n.set(u64::MAX), "18446744073709551615", true);
    case_on::<Scattered>(TWENTY_DIGITS, |n| n.set(i64::MIN), "-9223372036854775808", true);
}

#[test]
fn a_float_has_at_most_nineteen_digits() {
    case_on::<Scattered>(TWENTY_DIGITS, |n| n.set(9e18), "_9000000000000000000", true);
    case_on::<Scattered>(TWENTY_DIGITS, |n| n.set(1e19), &"-".repeat(20), false);
}
