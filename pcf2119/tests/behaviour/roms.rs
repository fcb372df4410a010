//! The driver's tables against the model's charts, in both directions.

use pcf2119::rom::{self, Rom};

use crate::{Set, for_each_rom, started};

/// Whether a reader takes `shape` for `character`.
fn reads_as(set: Set, shape: char, character: char) -> bool {
    let drawn_as = |characters: &str, shapes: &str| {
        characters.chars().zip(shapes.chars()).any(|pair| pair == (character, shape))
    };
    shape == character
        || drawn_as("АВЕКМНОРСТХаеорсухёП", "ABEKMHOPCTXaeopcyxëΠ")
        || drawn_as("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧμ", "ABEZHIKMNOPTYXµ")
        || drawn_as("ȘșțĐ", "ŞşţÐ")
        || match set {
            Set::A => drawn_as("ð", "đ"),
            Set::D => shape == character.to_ascii_uppercase() || drawn_as("ªěňńőűŵŷ", "AENNOUWY"),
            Set::I => drawn_as("ı", "i"),
            _ => false,
        }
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

#[test]
fn sets_f_r_and_s_have_all_greek_capitals() {
    fn check<R: Rom>(rom: R, set: Set) {
        let (mut lcd, bus) = started(rom, set);
        lcd.print_lines("ΑΒΓΔΕΖΗΘΙΚΛΜ\nΝΞΟΠΡΣΤΥΦΧΨΩ").unwrap();
        assert_eq!(bus.chip().rows(), ["ABΓΔEZHΘIKΛM", "NΞOΠPΣTYΦXΨΩ"], "{set:?}");
    }
    check(rom::F, Set::F);
    check(rom::R, Set::R);
    check(rom::S, Set::S);
}

/// The table and the chart could share a misreading, so these are stated as codes.
#[test]
fn letters_that_are_easily_confused_have_the_codes_of_the_figures() {
    for (letter, code) in [('ţ', 0x3D), ('ț', 0x3D), ('ľ', 0x52), ('ș', 0x24), ('Ș', 0x27)] {
        let codes = [rom::F.code(letter), rom::R.code(letter), rom::S.code(letter)];
        assert_eq!(codes, [Some(code); 3], "{letter}");
    }
    assert_eq!([rom::I.code('ŀ'), rom::I.code('Ŀ')], [Some(0x92), None]);
    assert_eq!(
        [rom::A.code('Đ'), rom::D.code('Đ'), rom::I.code('Đ')],
        [0xD0, 0xCE, 0xD0].map(Some)
    );
}
