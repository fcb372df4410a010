//! Printing, the cursor, and raw commands.

use std::fmt;

use pcf2119::rom::{self, Rom};
use pcf2119::{Cursor, Direction, Error};

use crate::model::bus::Event;
use crate::{Set, for_each_rom, started};

#[test]
fn write_formats_numbers() {
    let (mut lcd, bus) = started(rom::F, Set::F);
    write!(lcd, "{:5.1}°C {:#06X}", -3.25_f32 + 0.1, 0xBEE).unwrap();
    lcd.set_position(1, 12).unwrap();
    fmt::Write::write_str(&mut lcd, "5 €").unwrap();
    fmt::Write::write_char(&mut lcd, '!').unwrap();
    assert_eq!(bus.chip().rows(), [" -3.2°C 0x0BEE", "            5 €!"]);
}

#[test]
fn the_pieces_of_a_write_travel_together() {
    let (mut lcd, bus) = started(rom::A, Set::A);
    let (hours, minutes) = (7, 5);
    write!(lcd, "{hours}:{minutes:02}").unwrap();
    assert_eq!(bus.take_events(), [Event::Write { address: 0x3A, bytes: b"\x407:05".to_vec() }]);
}

#[test]
fn a_value_that_cannot_be_formatted_is_an_error() {
    struct Broken;
    impl fmt::Display for Broken {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            Err(fmt::Error)
        }
    }
    let (mut lcd, bus) = started(rom::A, Set::A);
    assert_eq!(write!(lcd, "a{Broken}b"), Err(Error::Format));
    assert_eq!(bus.chip().rows(), ["a", ""]);
}

#[test]
fn hex_has_two_digits_for_each_byte() {
    let (mut lcd, bus) = started(rom::S, Set::S);
    for byte in 0..=u8::MAX {
        lcd.home().unwrap();
        lcd.print_hex(&[byte, !byte]).unwrap();
        assert_eq!(bus.chip().rows()[0], format!("{byte:02X}{:02X}", !byte));
    }
}

#[test]
fn empty_text_sends_nothing() {
    let (mut lcd, bus) = started(rom::A, Set::A);
    lcd.print("").unwrap();
    lcd.write_data(&[]).unwrap();
    assert_eq!(bus.take_events(), []);
}

#[test]
fn a_string_is_only_ever_data() {
    fn check<R: Rom>(rom: R, set: Set) {
        let (mut lcd, bus) = started(rom, set);
        lcd.print(&String::from_iter('\0'..='\u{1FF}')).unwrap();
        let mut cells = 0;
        for event in bus.take_events() {
            let Event::Write { bytes, .. } = event else { panic!("{event:?}") };
            assert_eq!(bytes[0], 0x40);
            cells += bytes.len() - 1;
        }
        assert_eq!(cells, 0x200);
    }
    for_each_rom!(check);
}

#[test]
fn text_passes_through_24_hidden_cells_at_the_end_of_a_row() {
    let (mut lcd, bus) = started(rom::A, Set::A);
    lcd.print("0123456789abcdefHIDDEN..................next").unwrap();
    assert_eq!(bus.chip().rows(), ["0123456789abcdef", "next"]);
    lcd.shift_display(Direction::Left).unwrap();
    lcd.shift_display(Direction::Left).unwrap();
    assert_eq!(bus.chip().rows(), ["23456789abcdefHI", "xt"]);
    lcd.shift_display(Direction::Right).unwrap();
    assert_eq!(bus.chip().rows(), ["123456789abcdefH", "ext"]);
    lcd.home().unwrap();
    lcd.print("#").unwrap();
    assert_eq!(bus.chip().rows(), ["#123456789abcdef", "next"]);
}

#[test]
fn a_position_off_the_display_is_an_error() {
    let (mut lcd, bus) = started(rom::A, Set::A);
    for (row, column) in [(2, 0), (0, 16), (1, 16), (0, 64), (255, 255)] {
        assert_eq!(lcd.set_position(row, column), Err(Error::OffDisplay));
    }
    assert_eq!(bus.take_events(), []);
}

#[test]
fn the_cursor_moves_and_text_runs_either_way() {
    let (mut lcd, bus) = started(rom::A, Set::A);
    lcd.move_cursor(Direction::Right).unwrap();
    lcd.print("ab").unwrap();
    lcd.move_cursor(Direction::Left).unwrap();
    lcd.print("c").unwrap();
    lcd.set_position(1, 15).unwrap();
    lcd.set_entry_direction(Direction::Left).unwrap();
    lcd.print("123").unwrap();
    assert_eq!(bus.chip().rows(), [" ac", "             321"]);
}

#[test]
fn with_auto_shift_the_text_moves_and_the_cursor_stays() {
    let (mut lcd, bus) = started(rom::A, Set::A);
    lcd.set_position(0, 5).unwrap();
    lcd.set_auto_shift(true).unwrap();
    lcd.print("abc").unwrap();
    assert_eq!(bus.chip().rows(), ["  abc", ""]);
}

#[test]
fn a_dark_display_keeps_its_text_and_its_cursor() {
    let (mut lcd, bus) = started(rom::A, Set::A);
    for (cursor, underline, blink) in [
        (Cursor::Underline, true, false),
        (Cursor::Blink, false, true),
        (Cursor::UnderlineBlink, true, true),
        (Cursor::Hidden, false, false),
    ] {
        lcd.set_enabled(false).unwrap();
        lcd.set_cursor(cursor).unwrap();
        lcd.print("x").unwrap();
        assert_eq!(bus.chip().rows(), ["", ""]);
        lcd.set_enabled(true).unwrap();
        let chip = bus.chip();
        assert_eq!((chip.underline, chip.blink), (underline, blink));
    }
    assert_eq!(bus.chip().rows(), ["xxxx", ""]);
}

#[test]
fn clear_blanks_hidden_cells_and_keeps_the_settings() {
    fn check<R: Rom>(rom: R, set: Set) {
        let (mut lcd, bus) = started(rom, set);
        lcd.print(&"X".repeat(83)).unwrap();
        lcd.shift_display(Direction::Left).unwrap();
        lcd.set_entry_direction(Direction::Left).unwrap();
        lcd.set_auto_shift(true).unwrap();
        lcd.set_cursor(Cursor::Underline).unwrap();
        lcd.clear().unwrap();

        let chip = bus.chip();
        for address in (0x00..=0x27).chain(0x40..=0x67) {
            assert_eq!(set.shape(chip.ddram[address]), ' ', "{set:?} at {address:#x}");
        }
        assert_eq!((chip.address, chip.origin, chip.ignored), (0, 0, 0));
        assert!(chip.display && chip.underline && chip.shift_on_write && !chip.increment);
    }
    for_each_rom!(check);
}

#[test]
fn raw_data_is_not_mapped() {
    let (mut lcd, bus) = started(rom::S, Set::S);
    lcd.write_data(&[0x44, 0xC4]).unwrap();
    assert_eq!(bus.chip().rows(), ["БD", ""]);
}

#[test]
fn raw_instructions_wait_for_a_clear_and_leave_the_extended_set() {
    let (mut lcd, bus) = started(rom::A, Set::A);
    lcd.print("old").unwrap();
    lcd.write_instructions(&[0x01, 0x82, 0x35, 0xA8]).unwrap();
    lcd.print("a").unwrap();
    lcd.set_position(1, 1).unwrap();
    lcd.print("b").unwrap();
    assert_eq!(bus.chip().rows(), ["  a", " b"]);
    assert_eq!(bus.chip().voltage_writes, [0xA0, 0xA8]);
}

#[test]
fn a_command_of_any_length_is_one_write_and_a_wait() {
    let (mut lcd, bus) = started(rom::A, Set::A);
    let message = [&[0x80, 0xC0, 0x40][..], &[b'='; 40]].concat();
    lcd.send_command(&message, 7).unwrap();
    assert_eq!(
        bus.take_events()[..2],
        [Event::Write { address: 0x3A, bytes: message }, Event::Wait { ns: 7_000 }]
    );
    assert_eq!(bus.chip().rows(), ["", "================"]);

    lcd.send_command(&[0x00, 0x35], 0).unwrap();
    assert!(!bus.chip().in_extended_set);
}
