//! Text, formatted text and glyphs along a row.

use std::{fmt, iter};

use pcf8576::{Glyph, Number};
use proptest::prelude::*;
use proptest::sample::select;

use crate::bench::Bench;
use crate::check::{case, case_on, seeded};
use crate::layouts::Kinds;
use crate::{oracle, typeset};

#[test]
fn a_mark_takes_a_digit_only_at_the_start_or_after_its_own_kind() {
    case("8.8.8.8", |n| n.set_text("..."), "_._._._", true);
    case("8.8.8.8", |n| n.set_text("1 .2"), "1_.2_", true);
    case("88:8.8", |n| n.set_text("  :"), "__:__", true);
    case_on::<Kinds>("starburst", |n| n.set_text(":1"), "_:1__", true);
    case_on::<Kinds>("starburst", |n| n.set_text("1.:2"), "1.:2__", true);
    case_on::<Kinds>("starburst", |n| n.set_text("1:.2"), "1.:2__", true);
    case_on::<Kinds>("time", |n| n.set_text("1::234:"), "1_:23:4_", false);
}

#[test]
fn a_mark_that_the_digit_lacks_is_left_out() {
    case("8.8.8.8", |n| n.set_text("1234."), "1234", false);
    case("8.8.8.8", |n| n.set_text("12:34"), "1234", false);
    case("88:8.8", |n| n.set_text("1:23"), "123_", false);
}

#[test]
fn a_mark_of_a_character_that_was_cut_joins_no_other() {
    case_on::<Kinds>("odd", |n| n.set_text("1234."), "123", false);
    case_on::<Kinds>("odd", |n| n.set_text("123.."), "123.", false);
}

#[test]
fn what_cannot_be_drawn_leaves_its_digit_blank() {
    case("8.8.8.8", |n| n.set_text("1W.3"), "1_.3_", false);
    case("8.8.8.8", |n| n.set_text("é\n🙂4"), "___4", false);
    case("1.8.8.8", |n| n.set_text("Err"), "_rr_", false);
    case("1.8.8.8", |n| n.set_text(" Err"), "_Err", true);
    case_on::<Kinds>("odd", |n| n.set_text("172"), "1_2", false);
}

#[test]
fn text_is_counted_in_characters_and_not_bytes() {
    case("8.8.8.8", |n| n.set_text("21°C"), "21°C", true);
}

#[test]
fn each_digit_of_a_row_draws_in_its_own_font() {
    case_on::<Kinds>("starburst", |n| n.set_text("K.WX+"), "K.WX+", true);
    case_on::<Kinds>("mixed", |n| n.set_text("BBDD"), "bBDd", true);
    case_on::<Kinds>("mixed", |n| n.set_text("MMMM"), "_MM_", false);
    case_on::<Kinds>("mixed", |n| n.set(-1.25), "-1.25", true);
    case_on::<Kinds>("starburst", |n| n.set(-123.4), "~123.4", true);
}

#[test]
fn colons_on_one_electrode_light_together() {
    case_on::<Kinds>("time", |n| n.set_text("12:34:56"), "12:34:56", true);
    case_on::<Kinds>("time", |n| n.set_text("123456"), "123456", true);
    case_on::<Kinds>("time", |n| n.set(1234.56), "1234.56", true);
    // The glass cannot show either alone, and the call says so.
    case_on::<Kinds>("time", |n| n.set_text("12:3456"), "12:34:56", false);
    case_on::<Kinds>("time", |n| n.set_text("1234:56"), "12:34:56", false);
    case_on::<Kinds>("time", |n| n.set_fmt(format_args!("12:{}", 3456)), "------", false);
}

#[test]
fn formatted_text_joins_marks_across_its_pieces() {
    let (hours, minutes) = (9, 5);
    case("88:8.8", |n| n.set_fmt(format_args!("{hours:2}:{minutes:02}")), "_9:05", true);
    case("8.8.8.8", |n| n.set_fmt(format_args!("{hours}.{minutes}°C")), "9.5°C", true);
    case("8.8.8.8", |n| n.set_fmt(format_args!("{:5.1}", -2.5)), "_-2.5", true);
}

#[test]
fn formatted_text_that_would_be_cut_or_have_gaps_shows_dashes() {
    case("8.8.8.8", |n| n.set_fmt(format_args!("{}", 12345)), "----", false);
    case("~8.8.8.8", |n| n.set_fmt(format_args!("{}", -1234)), "----", false);
    case("8888", |n| n.set_fmt(format_args!("{}", 1.5)), "----", false);
    case("8.8.8.8", |n| n.set_fmt(format_args!("{}W", 5)), "----", false);
    case("1.8.8.8", |n| n.set_fmt(format_args!("{}", 2000)), "_---", false);
}

#[test]
fn a_display_that_fails_shows_dashes() {
    struct Broken;
    impl fmt::Display for Broken {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("12").and(Err(fmt::Error))
        }
    }
    case("8.8.8.8", |n| n.set_fmt(format_args!("{Broken}")), "----", false);
}

#[test]
fn glyphs_take_a_digit_each() {
    let one = Glyph::B | Glyph::C;
    case("~8.8.8.8", |n| n.set_glyphs([one | Glyph::DP, Glyph::F]), "1.[f]__", true);
    case("8.8.8.8", |n| n.set_glyphs(&[one, Glyph::DP][..]), "1_.__", true);
    case("88:8.8", |n| n.set_glyphs([one, one | Glyph::COLON]), "11:__", true);
    case("8.8.8.8", |n| n.set_glyphs([one; 0]), "____", true);
    case("8.8.8.8", |n| n.set_glyphs([one; 4]), "1111", true);
}

#[test]
fn glyphs_that_are_cut_or_undrawn_return_false() {
    case("8.8.8.8", |n| n.set_glyphs([Glyph::G; 5]), "----", false);
    case("8.8.8.8", |n| n.set_glyphs(iter::repeat(Glyph::G)), "----", false);
    case_on::<Kinds>("mixed", |n| n.set_glyphs([Glyph::H; 4]), "_[h][h]_", false);
    case_on::<Kinds>("mixed", |n| n.set_glyphs([Glyph::A1; 3]), "__[a1]_", false);
}

proptest! {
    #![proptest_config(seeded(1))]

    #[test]
    fn random_text_follows_the_rules(
        name in select(&["starburst", "mixed", "odd"][..]),
        text in "[.:]?([0127AH é-][.:]{0,2}){0,5}",
    ) {
        let mut bench = Bench::<Kinds>::new();
        let row = bench.row(name);
        bench.show(Kinds::ALL_ON);
        let expected = typeset::plain(&row, &text);
        prop_assert_eq!(&bench.draw(&row, |n| n.set_text(&text)), &expected);
        let expected = if expected.1 { expected } else { oracle::dashes(&row) };
        prop_assert_eq!(bench.draw(&row, |n| n.set_fmt(format_args!("{text}"))), expected);
    }

    #[test]
    fn any_text_covers_what_was_there(
        name in select(&["starburst", "mixed", "odd", "time"][..]),
        text in any::<String>(),
    ) {
        let mut bench = Bench::<Kinds>::new();
        let row = bench.row(name);
        let call = |n: &mut Number<'_>| n.set_text(&text);
        let on_blank = bench.draw(&row, call);
        bench.show(Kinds::ALL_ON);
        prop_assert_eq!(bench.draw(&row, call), on_blank);
    }
}
