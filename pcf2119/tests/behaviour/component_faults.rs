//! A test of the right result for each fault that was found by reading the source of the PSoC
//! component, version 1.20.

use embedded_hal::i2c::ErrorKind;
use pcf2119::rom::{self, Rom};
use pcf2119::{Error, Pcf2119};

use crate::calls::{EVERY_CALL, make};
use crate::model::glass::Cell;
use crate::{Bus, Set, config, numbered, started};

#[test]
fn set_r_never_shows_the_triangles_of_clear() {
    let (mut lcd, bus) = started(rom::R, Set::R);
    lcd.print("text").unwrap();
    lcd.clear().unwrap();
    let chip = bus.chip();
    assert!(chip.display && !chip.showed_clear_code);
    assert_eq!(chip.rows(), ["", ""]);
}

#[test]
fn set_r_is_cleared_in_the_dark() {
    let (mut lcd, bus) = started(rom::R, Set::R);
    lcd.print("text").unwrap();
    // Stop it after the first few blanks.
    bus.fail_at(Some(8));
    lcd.clear().unwrap_err();
    let chip = bus.chip();
    assert_eq!((chip.ddram[0], chip.display), (0xA0, false));
}

#[test]
fn the_empty_cell_of_a_vertical_bar_is_blank_on_set_r() {
    let (mut lcd, bus) = started(rom::R, Set::R);
    lcd.draw_vertical_bar(1, 0, 2, 16).unwrap();
    lcd.draw_vertical_bar(1, 0, 2, 3).unwrap();
    assert_eq!(bus.chip().rows(), ["", "▃"]);
}

#[test]
fn a_glyph_lands_in_its_slot_from_either_row() {
    for (row, slot) in (0..2).flat_map(|row| (0..16).map(move |slot| (row, slot))) {
        let (mut lcd, bus) = started(rom::S, Set::S);
        let mut expected = bus.chip().cgram;
        expected[usize::from(slot) * 8..][..8].copy_from_slice(&numbered(slot).lines());

        lcd.set_position(row, 5).unwrap();
        lcd.load_glyphs(slot, &[numbered(slot)]).unwrap();
        lcd.print("a").unwrap();
        assert_eq!(bus.chip().cgram, expected, "slot {slot} from row {row}");
        assert_eq!(bus.chip().rows(), ["a", ""]);
    }
}

#[test]
fn twelve_ascii_characters_are_not_0x80_above_their_place() {
    fn shown<R: Rom>(rom: R, set: Set) -> String {
        let (mut lcd, bus) = started(rom, set);
        lcd.print(r"$@_[]\^~|`{}").unwrap();
        bus.chip().rows().concat()
    }
    assert_eq!(shown(rom::F, Set::F), r"$@_[]\^~|???");
    assert_eq!(shown(rom::R, Set::R), r"$@_[]???|???");
    assert_eq!(shown(rom::S, Set::S), r"$@_[]???????");
}

#[test]
fn all_16_glyphs_print_by_their_own_codes() {
    let (mut lcd, bus) = started(rom::S, Set::S);
    let glyphs: [_; 16] = std::array::from_fn(|slot| numbered(slot as u8));
    lcd.load_glyphs(0, &glyphs).unwrap();
    lcd.print(&String::from_iter('\x00'..='\x0F')).unwrap();
    assert_eq!(bus.chip().cells()[0], glyphs.map(|glyph| Cell::Custom(glyph.lines())));
}

#[test]
fn no_raw_instruction_is_dropped() {
    let (mut lcd, bus) = started(rom::S, Set::S);
    lcd.print("abc").unwrap();
    lcd.write_instructions(&[0x18]).unwrap();
    assert_eq!(bus.chip().rows(), ["bc", ""]);
    lcd.write_instructions(&[0x1C, 0x1C]).unwrap();
    assert_eq!(bus.chip().rows(), [" abc", ""]);
}

#[test]
fn every_call_returns_a_bus_error() {
    for call in EVERY_CALL {
        let (mut lcd, bus) = started(rom::S, Set::S);
        bus.fail_at(Some(0));
        assert_eq!(make!(call, lcd), Err(Error::Bus(ErrorKind::Bus)), "{call:?}");
    }
}

#[test]
fn every_u16_prints_in_decimal() {
    // The bytes alone are compared, which is quicker than reading the glass 65,536 times.
    let bus = Bus::new(&[Set::A]);
    let mut lcd = Pcf2119::new(bus.clone(), bus.clone(), config(rom::A));
    lcd.home().unwrap();
    for value in 0..=u16::MAX {
        bus.chip().address = 0;
        lcd.print_decimal(value).unwrap();
        let chip = bus.chip();
        assert_eq!(chip.ddram[..chip.address.into()], *value.to_string().as_bytes());
    }
}

#[test]
fn a_vertical_bar_cannot_reach_above_the_top_row() {
    let (mut lcd, bus) = started(rom::S, Set::S);
    assert_eq!(lcd.draw_vertical_bar(0, 0, 2, 0), Err(Error::OffDisplay));
    assert_eq!(lcd.draw_vertical_bar(1, 0, 3, 0), Err(Error::OffDisplay));
    assert_eq!(bus.take_events(), []);
}
