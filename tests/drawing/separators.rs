//! `separated_by`: a time whose gaps each get the mark that is asked for.

use pcf8576::Number;
use pcf8576_sim::Glass;
use proptest::{collection::vec, sample::select};

use crate::check::{case, case_on};
use crate::layouts::Kinds;
use crate::{oracle, random};

pcf8576::lcd_layout! {
    /// `8.8.:8.8.:8.8`, and its first four digits.
    struct Timer;
    chip pcf8576 {
        S0  = d1.d  d1.e d1.g d1.f;  S1  = d1.dp d1.c d1.b d1.a;
        S2  = d2.d  d2.e d2.g d2.f;  S3  = d2.dp d2.c d2.b d2.a;
        S4  = d3.d  d3.e d3.g d3.f;  S5  = d3.dp d3.c d3.b d3.a;
        S6  = d4.d  d4.e d4.g d4.f;  S7  = d4.dp d4.c d4.b d4.a;
        S8  = d5.d  d5.e d5.g d5.f;  S9  = d5.dp d5.c d5.b d5.a;
        S10 = d6.d  d6.e d6.g d6.f;  S11 = _     d6.c d6.b d6.a;
        S12 = d2.colon d4.colon _ _;
    }
    number six = <&d1 &d2 &d3 &d4 &d5 &d6>;
    number four = <&d1 &d2 &d3 &d4>;
}

#[test]
fn each_gap_takes_its_character_and_the_last_repeats() {
    let mut frame = Timer::ALL_ON;
    assert!(frame.four().separated_by(".").set_time([17, 8]));
    assert_eq!(Glass::of(&frame).text("four"), "17.08");
    for (separators, shows) in [
        (":.", " 1:23.45"),
        (".:", " 1.23:45"),
        (".", " 1.23.45"),
        (" :", " 123:45"),
        ("::.", " 1:23:45"),
        ("", " 12345"),
    ] {
        assert!(frame.six().separated_by(separators).set_time([1, 23, 45]));
        assert_eq!(Glass::of(&frame).text("six"), shows);
    }
}

#[test]
fn a_gap_that_is_to_be_empty_needs_no_mark() {
    case("88:8888.", |n| n.set_time([12, 5, 7]), "12:0507", false);
    case("88:8888.", |n| n.separated_by(": ").set_time([12, 5, 7]), "12:0507", true);
    case("88:8888.", |n| n.separated_by(": ").set_time([100, 5, 7]), "------", false);
}

#[test]
fn a_mark_that_the_glass_lacks_leaves_its_gap_empty() {
    case("88:88", |n| n.separated_by(".").set_time([17, 8]), "1708", false);
    case("8.8.8.8", |n| n.separated_by(":").set_time([17, 8]), "1708", false);
    case("88:88:88", |n| n.separated_by(":.").set_time([1, 23, 45]), "_1:2345", false);
    case("88:88:88", |n| n.separated_by("/:").set_time([1, 23, 45]), "_123:45", false);
    case("88:88", |n| n.separated_by("·").set_time([17, 8]), "1708", false);
    case("88:88:88", |n| n.separated_by("·:").set_time([1, 23, 45]), "_123:45", false);
}

#[test]
fn it_goes_with_the_other_steps_in_any_order() {
    let row = "8.8.8.8";
    case(row, |n| n.zero_pad().separated_by(".").set_time([7, 8]), "07.08", true);
    case(row, |n| n.separated_by(".").zero_pad().set_time([7, 8]), "07.08", true);
    case(row, |n| n.separated_by(":").separators(false).set_time([7, 8]), "_708", true);
    case(row, |n| n.separators(false).separated_by(".").set_time([7, 8]), "_708", true);
    case(row, |n| n.separators(true).separated_by(" ").set_time([7, 8]), "_708", true);
}

#[test]
fn colons_of_two_dots_and_shared_colons() {
    case("two_dots", |n| n.separated_by(":").set_time([9, 5]), "_9:05", true);
    case("two_dots", |n| n.separated_by(".").set_time([9, 5]), "_905", false);
    case("low_dot", |n| n.separated_by(":").set_time([9, 5]), "_9:05", true);
    case("low_dot", |n| n.separated_by(".").set_time([9, 5]), "_9.05", true);
    case_on::<Kinds>("time", |n| n.separated_by(":").set_time([1, 2, 3]), "_1:02:03", true);
    case_on::<Kinds>("time", |n| n.separated_by(": ").set_time([1, 2, 3]), "_1:02:03", false);
}

fn set_time<const N: usize>(number: &mut Number<'_>, fields: &[i64], by: &str, pad: bool) -> bool {
    let fields: [i64; N] = fields.try_into().unwrap();
    match pad {
        true => number.separated_by(by).zero_pad().set_time(fields),
        false => number.separated_by(by).set_time(fields),
    }
}

#[test]
fn any_separators() {
    let separators = || vec(select(&[':', ':', '.', '.', ' ', '/'][..]), 0..5);
    random::check(
        |width| (vec(0..101_i64, 1..=4.min(width / 2 + 1)), separators()),
        |number, (fields, separators), pad| {
            let calls = [set_time::<1>, set_time::<2>, set_time::<3>, set_time::<4>];
            calls[fields.len() - 1](number, fields, &String::from_iter(separators), pad)
        },
        |row, (fields, separators), style| {
            let (mut text, fits) = oracle::time(row, fields, false, style.limited());
            let mut separated = true;
            // From the right, so that the characters before each gap are still one to a digit.
            for gap in (0..fields.len() - 1).rev().filter(|_| fits) {
                let before = row.places.len() - 2 * (fields.len() - 1 - gap);
                match separators.get(gap).or(separators.last()) {
                    None | Some(' ') => {}
                    Some(&mark @ (':' | '.')) if row.places[before - 1].has(mark) => {
                        text.insert(before, mark)
                    }
                    Some(_) => separated = false,
                }
            }
            (text, fits && separated)
        },
    );
}
