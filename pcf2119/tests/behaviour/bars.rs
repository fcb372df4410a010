//! Custom glyphs and bar graphs.

use pcf2119::{Direction, Error, Glyph, rom};

use crate::model::bus::Event;
use crate::model::glass::Cell;
use crate::{Bus, Set, numbered, started};

/// Whether that pixel of the glass is lit, where there is no text.
fn is_lit(cells: &[[Cell; 16]; 2], x: usize, y: usize) -> bool {
    match cells[y / 8][x / 5] {
        Cell::Custom(lines) => lines[y % 8] & 0b10000 >> (x % 5) != 0,
        Cell::Rom(' ') => false,
        cell => panic!("{cell:?} is no part of a bar"),
    }
}

fn assert_lit_exactly(bus: &Bus, expected: impl Fn(usize, usize) -> bool) {
    let cells = bus.chip().cells();
    for (x, y) in (0..80).flat_map(|x| (0..16).map(move |y| (x, y))) {
        assert_eq!(is_lit(&cells, x, y), expected(x, y), "({x}, {y}) of {:?}", bus.chip().rows());
    }
}

#[test]
fn a_horizontal_bar_lights_its_pixels_and_no_others() {
    let (mut lcd, bus) = started(rom::R, Set::R);
    for pixels in (0..=55).chain([255]).chain((0..=55).rev()) {
        lcd.draw_horizontal_bar(1, 6, 10, pixels).unwrap();
        let end = 30 + usize::from(pixels).min(50);
        assert_lit_exactly(&bus, |x, y| y >= 8 && (30..end).contains(&x));
    }
}

#[test]
fn a_vertical_bar_lights_its_pixels_and_no_others() {
    let (mut lcd, bus) = started(rom::S, Set::S);
    for pixels in (0..=18).chain([255]).chain((0..=18).rev()) {
        lcd.draw_vertical_bar(1, 15, 2, pixels).unwrap();
        assert_lit_exactly(&bus, |x, y| x >= 75 && y + usize::from(pixels) >= 16);
    }
}

#[test]
fn both_bars_and_four_glyphs_show_at_once() {
    let (mut lcd, bus) = started(rom::A, Set::A);
    lcd.load_glyphs(0, &[0, 1, 2, 3].map(numbered)).unwrap();
    lcd.print("\x00\x01\x02\x03").unwrap();
    for step in 1..=8 {
        lcd.draw_vertical_bar(1, step - 1, 1, step).unwrap();
        lcd.draw_horizontal_bar(0, 4 + step, 1, step).unwrap();
    }
    assert_eq!(bus.chip().rows(), ["▯▯▯▯ ▏▎▍▌████", "▁▂▃▄▅▆▇█"]);
    for slot in 0..4 {
        assert_eq!(bus.chip().glyph(slot), numbered(slot).lines());
    }
}

#[test]
fn a_font_is_loaded_once_and_again_after_it_is_overwritten() {
    let (mut lcd, bus) = started(rom::A, Set::A);
    lcd.draw_horizontal_bar(0, 0, 2, 6).unwrap();
    lcd.load_glyphs(3, &[numbered(3)]).unwrap();
    bus.take_events();
    lcd.draw_horizontal_bar(0, 0, 2, 0).unwrap();
    let writes = [vec![0x00, 0x80], vec![0x40, 0x20, 0x20]];
    assert_eq!(bus.take_events(), writes.map(|bytes| Event::Write { address: 0x3A, bytes }));

    lcd.load_glyphs(4, &[numbered(4)]).unwrap();
    lcd.draw_horizontal_bar(0, 0, 2, 6).unwrap();
    assert_eq!(bus.chip().rows(), ["█▏", ""]);
}

#[test]
fn glyphs_and_bars_ignore_the_entry_mode_and_keep_it() {
    for (direction, shift) in [(Direction::Left, false), (Direction::Right, true)] {
        let (mut lcd, bus) = started(rom::A, Set::A);
        lcd.set_entry_direction(direction).unwrap();
        lcd.set_auto_shift(shift).unwrap();
        lcd.load_glyphs(1, &[numbered(1)]).unwrap();
        lcd.draw_horizontal_bar(0, 2, 3, 12).unwrap();
        lcd.draw_vertical_bar(1, 0, 2, 11).unwrap();

        let chip = bus.chip();
        assert_eq!(chip.rows(), ["▃ ██▎", "█"]);
        assert_eq!(chip.glyph(1), numbered(1).lines());
        assert_eq!((chip.increment, chip.shift_on_write), (direction == Direction::Right, shift));
    }
}

#[test]
fn what_does_not_fit_is_an_error_and_sends_nothing() {
    let (mut lcd, bus) = started(rom::A, Set::A);
    for (row, column, cells) in [(0, 0, 17), (1, 7, 10), (2, 0, 1), (0, 16, 0), (255, 255, 255)] {
        assert_eq!(lcd.draw_horizontal_bar(row, column, cells, 1), Err(Error::OffDisplay));
        assert_eq!(lcd.draw_vertical_bar(row, column, cells, 1), Err(Error::OffDisplay));
    }
    for (first, count) in [(16, 1), (15, 2), (0, 17), (255, 1)] {
        assert_eq!(lcd.load_glyphs(first, &vec![numbered(0); count]), Err(Error::NoSuchSlot));
    }
    assert_eq!(bus.take_events(), []);
}

#[test]
#[should_panic = "5 pixels wide"]
fn a_short_line_of_a_glyph_is_refused() {
    Glyph::new(["####"; 8]);
}
