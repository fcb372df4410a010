//! The driver's tables against the model's charts, in both directions.

use pcf2119::rom::{self, Rom};

use crate::{Set, for_each_rom, started};

/// Whether a reader takes `shape` for `character`.
fn reads_as(set: Set, shape: char, character: char) -> bool {
    let mut twins = "АВЕКМНОРСТХаеорсухёПμ".chars().zip("ABEKMHOPCTXaeopcyxëΠµ".chars());
    shape == character
        || twins.any(|pair| pair == (character, shape))
        || set == Set::D && shape == character.to_ascii_uppercase()
}

#[test]
fn every_mapped_character_shows_as_itself() {
    fn check<R: Rom>(rom: R, set: Set) {
        // The tables end with `∞`, U+221E.
        for character in '\x10'..='\u{22FF}' {
            if let Some(code) = rom.code(character) {
                let shape = set.shape(code);
                assert!(reads_as(set, shape, character), "{set:?} shows {character} as {shape}");
            }
        }
    }
    for_each_rom!(check);
}

#[test]
fn every_character_of_a_chart_is_mapped() {
    fn check<R: Rom>(rom: R, set: Set) {
        for shape in (0x10..=0xFF).map(|code| set.shape(code)) {
            assert!("░◂▸".contains(shape) || rom.code(shape).is_some(), "{set:?} has {shape}");
        }
    }
    for_each_rom!(check);
}

#[test]
fn print_ascii_agrees_with_print() {
    fn check<R: Rom>(rom: R, set: Set) {
        let (mut lcd, bus) = started(rom, set);
        for byte in 0..=u8::MAX {
            lcd.home().unwrap();
            lcd.print_ascii(&[byte]).unwrap();
            write!(lcd, "{}", if byte.is_ascii() { char::from(byte) } else { '?' }).unwrap();
            let [ascii, text, ..] = bus.chip().codes()[0];
            assert_eq!(ascii, text, "{set:?} {byte:#04x}");
        }
    }
    for_each_rom!(check);
}

#[test]
fn a_missing_character_takes_one_cell_and_shows_a_question_mark() {
    fn check<R: Rom>(rom: R, set: Set) {
        let (mut lcd, bus) = started(rom, set);
        lcd.print("1語🦀\x1B\x7F\u{80}2").unwrap();
        assert_eq!(bus.chip().rows(), ["1?????2", ""], "{set:?}");
        assert_eq!(rom.code('語'), None);
    }
    for_each_rom!(check);
}

#[test]
fn set_s_has_the_whole_russian_alphabet() {
    for letter in ('А'..='я').chain(['Ё', 'ё']) {
        assert!(rom::S.code(letter).is_some(), "{letter}");
    }
}
