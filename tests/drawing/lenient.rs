//! What `lenient` draws in place of a gap.

use pcf8576::{Glyph, Number};

use crate::bench::Bench;
use crate::check::{case, case_on};
use crate::layouts::{Kinds, Scattered};

#[test]
fn seven_segments_get_stand_ins() {
    case("8888", |n| n.lenient().set_text("KM"), "[a1 a2 c e f g1 g2][a1 a2 c e]__", true);
    case("8888", |n| n.lenient().set_text("VWX"), "[b c d1 d2 e f][b d1 d2 f]H_", true);
    case("8888", |n| n.lenient().set_text("%+"), "[b e g1 g2][e f g1 g2]__", true);
    case("8888", |n| n.lenient().set_text("1🙂2"), "1_2_", false);
}

#[test]
fn a_starburst_keeps_its_own_shapes() {
    case_on::<Kinds>("starburst", |n| n.lenient().set_text("KWX+"), "KWX+", true);
    case_on::<Kinds>("mixed", |n| n.lenient().set_text("XXXX"), "HXXH", true);
}

#[test]
fn every_letter_is_drawn_and_what_our_font_has_is_unchanged() {
    let mut bench = Bench::<Kinds>::new();
    let row = bench.row("mixed");
    for character in ('!'..='~').filter(|c| !".,:".contains(*c)).chain(['°', 'µ']) {
        let text = character.to_string().repeat(4);
        let strict = bench.draw(&row, |n| n.set_text(&text));
        let lenient = bench.draw(&row, |n| n.lenient().set_text(&text));
        assert!(!strict.1 || lenient == strict, "{character}");
        assert!(!character.is_alphabetic() || lenient.1, "{character}");
    }
}

#[test]
fn accents_are_dropped() {
    for text in ["KÖLN", "KO\u{308}LN", "KO\u{308}\u{304}LN\u{303}"] {
        case("8888", |n| n.lenient().set_text(text), "[a1 a2 c e f g1 g2]0Ln", true);
        case_on::<Kinds>("starburst", |n| n.lenient().set_text(text), "K0LN", true);
    }
    case("8.8.8.8", |n| n.lenient().right_aligned().set_text("E\u{301}.1"), "__E.1", true);
    case("8888", |n| n.set_text("E\u{301}1"), "E_1_", false);
}

#[test]
fn each_accented_letter_is_drawn_as_its_plain_one() {
    let mut bench = Bench::<Kinds>::new();
    let row = bench.row("mixed");
    for family in ACCENTED.split_whitespace() {
        let mut draw = |c: char| bench.draw(&row, |n| n.lenient().set_text(&format!("{c}{c}{c}")));
        let plain = draw(family.chars().next().unwrap());
        for letter in family.chars().skip(1) {
            assert_eq!(draw(letter), plain, "{letter}");
        }
    }
}

/// Each letter, and those of Europe's alphabets that Unicode names as that letter "with" something.
const ACCENTED: &str = "\
    AÀÁÂÃÄÅĀĂĄ CÇĆĈĊČ DĎĐ EÈÉÊËĒĔĖĘĚ GĜĞĠĢ HĤĦ IÌÍÎÏĨĪĬĮİ JĴ KĶ LĹĻĽĿŁ NÑŃŅŇ OÒÓÔÕÖØŌŎŐ RŔŖŘ \
    SŚŜŞŠȘ TŢŤŦȚ UÙÚÛÜŨŪŬŮŰŲ WŴ YÝŶŸ ZŹŻŽ aàáâãäåāăą cçćĉċč dďđ eèéêëēĕėęě gĝğġģ hĥħ iìíîïĩīĭį \
    jĵ kķ lĺļľŀł nñńņň oòóôõöøōŏő rŕŗř sśŝşšș tţťŧț uùúûüũūŭůűų wŵ yýÿŷ zźżž";

#[test]
fn an_accented_letter_takes_your_glyph_for_the_plain_one() {
    let font = |c| (c == 'O').then_some(Glyph::G);
    case("8888", |n| n.lenient().with_font(font).set_text("OÖO\u{308}"), "---_", true);
}

#[test]
fn your_glyph_comes_before_the_plain_character() {
    let font = |c| (c == '−').then_some(Glyph::B | Glyph::C);
    case("~8.8.8.8", |n| n.lenient().with_font(font).set_text("−5"), "15__", true);
    let font = |c| (c == '.').then_some(Glyph::G);
    case("8.8.8.8", |n| n.lenient().with_font(font).set_text("1,5"), "1-5_", true);
}

#[test]
fn the_point_serves_for_a_comma_and_for_a_missing_colon() {
    case("8.8.8.8", |n| n.lenient().set_text("1,5"), "1.5__", true);
    case("8.8.8.8", |n| n.lenient().set_text("12:34"), "12.34", true);
    case("88:8.8", |n| n.lenient().set_text("12:3:4"), "12:3.4", true);
    case("8888", |n| n.lenient().set_text("1,2:3"), "123_", false);
    case("8.8.8.8", |n| n.set_text("1,5"), "1_5_", false);
}

#[test]
fn sixteen_segments_keep_their_comma_beside_seven() {
    // Neither digit of this row has a point.
    case_on::<Scattered>("n20", |n| n.lenient().set_text("1,"), "1,", true);
}

#[test]
fn a_typographers_character_is_drawn_as_the_plain_one() {
    case("8888", |n| n.lenient().set_text("5\u{A0}ºC"), "5_°C", true);
    case("8888", |n| n.lenient().set_text("1–2’"), "1-2[f]", true);
    case("~8.8.8.8", |n| n.lenient().set_text("\u{2212}1234"), "~1234", true);
}

#[test]
fn a_leading_dash_lights_the_minus_electrode() {
    case("~8.8.8.8", |n| n.lenient().set_text("-1234"), "~1234", true);
    case("~8.8.8.8", |n| n.lenient().set_text("--1-"), "~-1-_", true);
    case("~8.8.8.8", |n| n.lenient().set_text("1-2"), "1-2_", true);
    case("~8.8.8.8", |n| n.lenient().right_aligned().set_text("-1,5"), "~__1.5", true);
    case("8.8.8.8", |n| n.lenient().set_text("-12"), "-12_", true);
}

#[test]
fn formatted_text_that_is_cut_loses_its_minus_too() {
    let formatted = |value| move |n: &mut Number<'_>| n.lenient().set_fmt(format_args!("{value}"));
    case("~8.8.8.8", formatted(-1234), "~1234", true);
    case("~8.8.8.8", formatted(-12345), "----", false);
}

#[test]
fn text_starts_after_half_digits_that_cannot_draw_it() {
    case("1888", |n| n.lenient().set_text("Err"), "_Err", true);
    case("1888", |n| n.lenient().set_text("12"), "12__", true);
    case("1888", |n| n.lenient().set_text(" Err"), "_Err", true);
    case("1888", |n| n.lenient().set_text("HELP"), "_HEL", false);
    case("1888", |n| n.lenient().centered().set_text("Err"), "_Err", true);
    case("~1.8.8.8", |n| n.lenient().set_text("-2,5"), "~_2.5_", true);
}

#[test]
fn only_a_prefix_passes_over_a_half_digit() {
    case("1888", |n| n.lenient().prefix("P").set(47), "_P47", true);
    case("1888", |n| n.lenient().suffix("C").set(123), "123C", true);
    case("1888", |n| n.lenient().suffix("°C").set(12), "12°C", true);
}

#[test]
fn a_whole_digit_with_a_tie_is_no_half_digit() {
    // The second digit ties a to d, so it has no L.
    case_on::<Kinds>("odd", |n| n.lenient().set_text("LA"), "__A", false);
    case_on::<Kinds>("odd", |n| n.lenient().set_text("AL"), "__L", false);
    case_on::<Kinds>("odd", |n| n.lenient().set_text("CL"), "_CL", true);
}

#[test]
fn text_starts_on_a_first_digit_that_has_a_tie() {
    pcf8576::lcd_layout! {
        struct Watch;
        chip pcf8576 {
            S0 = d1.a+d1.d d1.e d1.g d1.f;  S1 = _ d1.c d1.b _;
            S2 = d2.d      d2.e d2.g d2.f;  S3 = _ d2.c d2.b d2.a;
            S4 = d3.d      d3.e d3.g d3.f;  S5 = _ d3.c d3.b d3.a;
        }
        partial d1;
        number word = <&d1 &d2 &d3>;
    }
    let mut frame = Watch::ALL_ON;
    assert!(!frame.word().lenient().set_text("LAP"));
    assert_eq!(pcf8576_sim::Glass::of(&frame).text("word"), " AP");
}
