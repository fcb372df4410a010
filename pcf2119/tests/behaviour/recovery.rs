//! A bus error at every byte of every call.

use embedded_hal::i2c::ErrorKind;
use pcf2119::rom::{self, Rom};
use pcf2119::{Direction, Error};

use crate::calls::{EVERY_CALL, make};
use crate::model::bus::Event;
use crate::{Bus, Set, VA, started};

/// Checks that the chip was sent no voltage but the right one, and no byte while it was busy.
pub fn assert_unharmed(bus: &Bus) {
    let chip = bus.chip();
    assert!(
        chip.voltage_writes.iter().all(|&byte| byte == 0x80 | VA),
        "{:x?}",
        chip.voltage_writes
    );
    assert_eq!((chip.in_extended_set, chip.ignored), (false, 0));
}

/// Runs `then` after each failure that each call can have.
fn after_each_failure<R: Rom>(rom: R, set: Set, then: impl Fn(&mut crate::Lcd<R>, &Bus)) {
    for call in EVERY_CALL {
        for chance in 0.. {
            let (mut lcd, bus) = started(rom, set);
            bus.fail_at(Some(chance));
            let Err(error) = make!(call, lcd) else { break };
            assert_eq!(error, Error::Bus(ErrorKind::Bus));
            then(&mut lcd, &bus);
            assert_unharmed(&bus);
        }
    }
}

#[test]
fn the_next_position_is_not_taken_for_a_voltage() {
    fn check<R: Rom>(rom: R, set: Set) {
        after_each_failure(rom, set, |lcd, bus| {
            lcd.set_position(1, 9).unwrap();
            let chip = bus.chip();
            assert_eq!((chip.address, chip.in_cgram), (0x49, false));
        });
    }
    check(rom::S, Set::S);
    check(rom::R, Set::R);
}

#[test]
fn the_next_text_goes_to_the_first_cell_and_not_into_a_glyph() {
    after_each_failure(rom::A, Set::A, |lcd, bus| {
        let glyphs = bus.chip().cgram;
        lcd.print("!").unwrap();
        let chip = bus.chip();
        assert_eq!((chip.ddram[0], chip.cgram), (b'!', glyphs));
    });
}

#[test]
fn the_next_bars_have_whole_fonts() {
    after_each_failure(rom::A, Set::A, |lcd, bus| {
        lcd.set_enabled(true).unwrap();
        lcd.clear().unwrap();
        lcd.draw_horizontal_bar(0, 1, 2, 9).unwrap();
        lcd.draw_vertical_bar(1, 0, 2, 15).unwrap();
        assert_eq!(bus.chip().rows(), ["▇█▌", "█"]);
    });
}

#[test]
fn the_recovery_may_fail_too() {
    for chance in 0..14 {
        let (mut lcd, bus) = started(rom::A, Set::A);
        lcd.print("kept").unwrap();
        lcd.set_entry_direction(Direction::Left).unwrap();
        for chance in [0, chance] {
            bus.fail_at(Some(chance));
            assert_eq!(lcd.home(), Err(Error::Bus(ErrorKind::Bus)));
        }
        lcd.set_position(1, 1).unwrap();
        lcd.print("ko").unwrap();
        assert_eq!(bus.chip().rows(), ["kept", "ok"]);
        assert_unharmed(&bus);
    }
}

#[test]
fn nothing_more_is_written_after_an_error() {
    let (mut lcd, bus) = started(rom::A, Set::A);
    bus.fail_at(Some(3));
    assert!(std::fmt::Write::write_str(&mut lcd, &"x".repeat(80)).is_err());
    assert!(matches!(bus.take_events()[..], [Event::Write { .. }]));
}
