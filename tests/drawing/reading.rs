//! Reading a frame back through its handles.

use pcf8576::Glyph;

use crate::bench::{Bench, Described};
use crate::layouts::{Kinds, Regular, Scattered, Signs, SignsUnit, Tangled};
use crate::row::Row;

#[test]
fn a_sign_is_on_when_all_its_electrodes_are_lit() {
    let mut frame = Signs::BLANK;
    assert!(!frame.bell().is_on());
    frame.bell().toggle();
    frame.fahrenheit().set(true);
    assert!(frame.bell().is_on() && frame.fahrenheit().is_on() && frame.degree().is_on());
    assert!(!frame.celsius().is_on());
    frame.count().set(-1.5);
    assert!(frame.neg().is_on() && frame.dot().is_on());
}

#[test]
fn a_bars_level_is_its_last_lit_step() {
    let mut frame = Signs::ALL_ON;
    for steps in [5, 0, 3, 1, 4, 2, usize::MAX] {
        frame.level().set(steps);
        assert_eq!(frame.level().level(), steps.min(5));
    }
    frame.level().set_needle(2);
    assert_eq!(frame.level().level(), 3);
    frame.step3b().clear();
    assert_eq!(frame.level().level(), 0);
}

#[test]
fn a_choice_has_a_sign_only_if_just_that_one_is_lit() {
    let mut frame = Signs::BLANK;
    assert_eq!(frame.unit().get(), None);
    for unit in [SignsUnit::Kg, SignsUnit::Celsius, SignsUnit::Fahrenheit] {
        frame.unit().set(unit);
        assert_eq!(frame.unit().get(), Some(unit));
    }
    frame.kg().set(true);
    assert_eq!(frame.unit().get(), None);
    frame.unit().clear();
    frame.degree().set(true);
    assert_eq!(frame.unit().get(), None);
}

#[test]
fn a_digits_glyph_has_its_marks_and_only_what_was_drawn() {
    let (mut frame, one) = (Kinds::ALL_ON, Glyph::B | Glyph::C);
    assert_eq!(frame.half().glyph(), one | Glyph::DP);
    frame.time().set_text("7.1:");
    assert_eq!(frame.s1().glyph(), Glyph::A | one | Glyph::DP);
    assert_eq!(frame.s2().glyph(), one | Glyph::COLON);
    assert_eq!(frame.s3().glyph(), Glyph::BLANK);
    assert_eq!(frame.s4().glyph(), Glyph::COLON);
    frame.x1().set_char('K');
    assert_eq!(frame.x1().glyph(), Glyph::E | Glyph::F | Glyph::G1 | Glyph::J | Glyph::M);
    frame.y1().set_glyph(Glyph::A2 | Glyph::D1 | Glyph::COLON);
    assert_eq!(frame.y1().glyph(), Glyph::A2 | Glyph::D1);
    frame.tied().set_char('=');
    assert_eq!(frame.tied().glyph(), Glyph::BLANK);
}

#[test]
fn the_lower_dot_of_a_lit_colon_is_no_point() {
    let mut frame = Tangled::BLANK;
    for mark in [Glyph::COLON, Glyph::DP] {
        frame.v().set_glyph(mark);
        assert_eq!(frame.v().glyph(), mark);
    }
}

#[test]
fn a_rotated_digit_reads_as_it_is_seen() {
    let mut frame = Tangled::BLANK;
    frame.flipped().set_text(" 1:");
    assert_eq!(frame.flipped().digit(1).unwrap().glyph(), Glyph::B | Glyph::C | Glyph::COLON);
    assert_eq!(frame.p2().glyph(), Glyph::E | Glyph::F);
    assert_eq!(frame.c().glyph(), Glyph::COLON);
}

#[test]
fn the_glyphs_of_any_row_draw_it_again() {
    fn check<L: Described>() {
        let mut bench = Bench::<L>::new();
        for row in Row::all(&bench.table).collect::<Vec<_>>() {
            let (shown, glyphs) = bench.draw(&row, |number| {
                number.set_text(&"1.2:K.:7 8.".repeat(5));
                (0..number.width()).map(|at| number.digit(at).unwrap().glyph()).collect::<Vec<_>>()
            });
            bench.show(L::ALL_ON);
            assert_eq!(bench.draw(&row, |number| number.set_glyphs(glyphs)), (shown, true));
        }
    }
    check::<Regular>();
    check::<Scattered>();
}
