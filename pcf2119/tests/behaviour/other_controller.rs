//! A command format of the user's own.

use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
use pcf2119::{Controller, Error, Output, Pcf2119};

use crate::numbered;

/// A made-up 4 × 20 module whose commands start with 0xFE. It stores the ends of a glyph alone.
struct Escaped<const GLYPHS: u8>;

impl<const GLYPHS: u8> Controller for Escaped<GLYPHS> {
    const ROWS: u8 = 4;
    const COLUMNS: u8 = 20;
    const GLYPHS: u8 = GLYPHS;

    fn address(&self) -> u8 {
        0x28
    }

    fn configure(&self, _: &mut impl Output) {}

    fn instruction(&self, instruction: u8, out: &mut impl Output) {
        out.write([0xFE, instruction]);
    }

    fn data(&self, byte: u8, out: &mut impl Output) {
        out.append(0x40, byte);
    }

    fn code(&self, character: char) -> u8 {
        if character.is_ascii() { character as u8 } else { b'*' }
    }

    fn load_glyph(&self, slot: u8, glyph: &pcf2119::Glyph, out: &mut impl Output) {
        let lines = glyph.lines();
        out.write([0xFE, 0x4E, slot, lines[0], lines[7]]);
    }
}

/// Checks what `calls` write after the position and the settings that the first call starts with.
fn assert_writes<const GLYPHS: u8>(
    calls: impl Fn(&mut Pcf2119<Mock, NoopDelay, Escaped<GLYPHS>>),
    writes: &[&[u8]],
) {
    let start: &[&[u8]] = &[&[0xFE, 0x80], &[0xFE, 0x06], &[0xFE, 0x0C]];
    let writes = start.iter().chain(writes).map(|bytes| Transaction::write(0x28, bytes.to_vec()));
    let mut lcd = Pcf2119::new(Mock::new(&Vec::from_iter(writes)), NoopDelay, Escaped);
    calls(&mut lcd);
    lcd.release().0.done();
}

#[test]
fn it_has_its_own_size_bytes_and_characters() {
    assert_writes::<8>(
        |lcd| {
            lcd.set_position(2, 0).unwrap();
            lcd.set_position(3, 19).unwrap();
            assert_eq!(lcd.set_position(4, 0), Err(Error::OffDisplay));
            assert_eq!(lcd.set_position(0, 20), Err(Error::OffDisplay));
            lcd.print("aþ").unwrap();
            lcd.print_ascii(b"b\xFE").unwrap();
            assert_eq!(lcd.load_glyphs(8, &[numbered(9)]), Err(Error::NoSuchSlot));
            lcd.load_glyphs(7, &[numbered(9)]).unwrap();
        },
        &[
            &[0xFE, 0x94],
            &[0xFE, 0xE7],
            b"\x40a*",
            b"\x40b*",
            &[0xFE, 0x4E, 7, 9, 7],
            &[0xFE, 0x80],
        ],
    );
}

#[test]
fn a_whole_screen_has_its_rows_and_columns() {
    assert_writes::<8>(
        |lcd| lcd.print_lines("one\n\nthree is longer than twenty").unwrap(),
        &[
            &[0xFE, 0x02],
            &[0xFE, 0x80],
            b"\x40one            ",
            b"\x40     ",
            &[0xFE, 0xC0],
            b"\x40               ",
            b"\x40     ",
            &[0xFE, 0x94],
            b"\x40three is longer",
            b"\x40 than",
            &[0xFE, 0xD4],
            b"\x40 twenty        ",
            b"\x40     ",
            &[0xFE, 0x80],
        ],
    );
}

#[test]
fn with_eight_slots_the_fonts_of_the_bars_take_turns() {
    let horizontal: &[&[u8]] = &[
        &[0xFE, 0x4E, 4, 0x10, 0x10],
        &[0xFE, 0x4E, 5, 0x18, 0x18],
        &[0xFE, 0x4E, 6, 0x1C, 0x1C],
        &[0xFE, 0x4E, 7, 0x1E, 0x1E],
        &[0xFE, 0x4E, 0, 0x1F, 0x1F],
        &[0xFE, 0x80],
        &[0x40, 0, 5, b' '],
    ];
    let vertical: &[&[u8]] = &[
        &[0xFE, 0x4E, 7, 0x00, 0x1F],
        &[0xFE, 0x4E, 6, 0x00, 0x1F],
        &[0xFE, 0x4E, 5, 0x00, 0x1F],
        &[0xFE, 0x4E, 4, 0x00, 0x1F],
        &[0xFE, 0x4E, 3, 0x00, 0x1F],
        &[0xFE, 0x4E, 2, 0x00, 0x1F],
        &[0xFE, 0x4E, 1, 0x00, 0x1F],
        &[0xFE, 0x4E, 0, 0x1F, 0x1F],
        &[0xFE, 0xD4],
        &[0x40, 0],
        &[0xFE, 0x94],
        &[0x40, 7],
    ];
    assert_writes::<8>(
        |lcd| {
            lcd.draw_horizontal_bar(0, 0, 3, 7).unwrap();
            lcd.draw_vertical_bar(3, 0, 2, 9).unwrap();
            lcd.draw_horizontal_bar(0, 0, 3, 7).unwrap();
        },
        &[horizontal, vertical, horizontal].concat(),
    );
}

#[test]
fn without_slots_there_are_no_bars() {
    assert_writes::<0>(
        |lcd| {
            assert_eq!(lcd.draw_horizontal_bar(0, 0, 1, 1), Err(Error::NoSuchSlot));
            assert_eq!(lcd.draw_vertical_bar(0, 0, 1, 1), Err(Error::NoSuchSlot));
            lcd.home().unwrap();
        },
        &[&[0xFE, 0x02]],
    );
}
