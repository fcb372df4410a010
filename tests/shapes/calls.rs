//! Single calls, with the cells that they light written out.

use pcf8576::Glyph;

use crate::Mux4;
use crate::oracle::{Cells, cells, lit};

fn drawn(call: impl FnOnce(&mut Mux4) -> bool) -> Cells {
    let mut frame = Mux4::BLANK;
    assert!(call(&mut frame));
    lit(&frame, include_str!("layouts/mux4.lcd"))
}

#[test]
fn a_corner_follows_its_strokes() {
    assert_eq!(drawn(|it| it.c1().set_glyph(Glyph::F)), cells("c1", "f nw west"));
    assert_eq!(drawn(|it| it.c1().set(4)), cells("c1", "b c f g nw ne se west east"));
    assert_eq!(drawn(|it| it.c1().set(1)), cells("c1", "stem foot tip"));
}

#[test]
fn a_character_may_name_a_corner() {
    assert_eq!(drawn(|it| it.c1().set_char('i')), cells("c1", "e sw west nw"));
    assert_eq!(drawn(|it| it.c1().set_char(',')), cells("c1", "sw"));
}

#[test]
fn a_tied_digit_has_a_seven_that_it_can_draw() {
    assert_eq!(drawn(|it| it.t().set(7)), cells("t", "c f g nw"));
}

#[test]
fn a_corner_does_not_stand_in_for_a_stroke_that_its_digit_lacks() {
    pcf8576::lcd_layout! {
        struct Half;
        chip pcf8576 { S0 = d.b d.c d.ne _; }
        partial d;
        shape <&d> { stroke ne = a | b; }
    }
    let mut frame = Half::BLANK;
    assert!(frame.d().set_char('1'));
    assert_eq!(frame, Half::ALL_ON);
    assert!(!frame.d().set_char('7') && !frame.d().set(7));
    assert_eq!(frame, Half::BLANK);
}

#[test]
fn an_extra_stroke_is_none_of_a_starbursts() {
    let mut frame = Mux4::BLANK;
    for glyph in [Glyph::H, Glyph::I, Glyph::M, Glyph::G1] {
        assert!(!frame.c1().set_glyph(glyph));
        assert_eq!(frame, Mux4::BLANK);
    }
}

#[test]
fn a_glyph_that_was_read_draws_the_same_or_is_refused() {
    for character in "13-WiÄ,8".chars() {
        let mut frame = Mux4::BLANK;
        assert!(frame.c1().set_char(character));
        let glyph = frame.c1().glyph();
        assert_eq!(drawn(|it| it.c2().set_glyph(glyph)), drawn(|it| it.c2().set_char(character)));
        assert_eq!(frame.p().set_glyph(glyph), character == '8', "{character}");
    }
}

#[test]
fn upside_down_the_corners_turn_and_extra_strokes_stay_dark() {
    // The row now starts with `c2`.
    assert_eq!(
        drawn(|it| it.flipped().set_text("7")),
        cells("c2", "c d e f nw sw se west east tip")
    );
    assert_eq!(drawn(|it| it.flipped().set(1)), cells("c1", "e f nw sw west"));
    let mut frame = Mux4::ALL_ON;
    assert!(!frame.flipped().set_text("W"));
    assert_eq!(frame.c2().glyph(), Glyph::BLANK);
}

#[test]
fn a_shapes_character_comes_before_your_glyph_for_the_plain_one() {
    pcf8576::lcd_layout! {
        struct Dots;
        chip pcf8576 { S0 = d.a d.b d.c d.d; S1 = d.e d.f d.g d.dots; }
        shape <&d> { stroke dots; 'Ö' = a b c d e f g dots; }
        text word = <&d>;
    }
    let mut frame = Dots::BLANK;
    let font = |c| (c == 'O').then_some(Glyph::G);
    assert!(frame.word().lenient().with_font(font).set_text("Ö"));
    assert_eq!(frame, Dots::ALL_ON);
    assert!(frame.word().lenient().with_font(font).set_text("Ó"));
    assert_eq!(frame.d().glyph(), Glyph::G);
}
