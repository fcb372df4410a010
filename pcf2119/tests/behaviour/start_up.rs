//! `init`, the configuration, and sharing a bus.

use std::cell::RefCell;

use embedded_hal::i2c::{ErrorKind, NoAcknowledgeSource};
use embedded_hal_bus::i2c::RefCellDevice;
use embedded_hal_mock::eh1::{delay, i2c};
use pcf2119::rom::{self, Rom};
use pcf2119::{
    Config, Cursor, Direction, Error, Multiplier, Orientation, Pcf2119, Sa0, Supply,
    TemperatureCoefficient,
};

use crate::model::chip::Extended;
use crate::{Bus, Set, VA, config, for_each_rom, started};

fn registers(config: Config<rom::A>) -> Extended {
    let bus = Bus::new(&[Set::A]);
    Pcf2119::new(bus.clone(), bus.clone(), config).init().unwrap();
    bus.chip().extended
}

#[test]
fn the_bytes_are_those_of_the_data_sheet() {
    let writes: [&[u8]; 4] = [
        // Extended set, L, TC, multiplier, P and Q, icons, VA, standard set, address, entry, off,
        // Clear.
        &[0x00, 0x35, 0x02, 0x10, 0x42, 0x04, 0x08, 0xA0, 0x34, 0x80, 0x06, 0x08, 0x01],
        &[0x00, 0x06, 0x0C],
        &[0x00, 0xC3],
        &[0x40, 0xC8, 0xE9],
    ];
    let i2c = i2c::Mock::new(&writes.map(|bytes| i2c::Transaction::write(0x3A, bytes.to_vec())));
    let delay = delay::CheckedDelay::new(&[2_000, 1_200].map(delay::Transaction::delay_us));

    let mut lcd = Pcf2119::new(i2c, delay, config(rom::S));
    lcd.init().unwrap();
    lcd.set_position(1, 3).unwrap();
    lcd.print("Hi").unwrap();

    let (mut i2c, mut delay) = lcd.release();
    i2c.done();
    delay.done();
}

#[test]
fn new_and_release_send_nothing() {
    let bus = Bus::new(&[Set::A]);
    Pcf2119::new(bus.clone(), bus.clone(), config(rom::A)).release();
    assert_eq!(bus.take_events(), []);
}

#[test]
fn init_gives_a_blank_display_whatever_came_before() {
    fn check<R: Rom>(rom: R, set: Set) {
        let (mut lcd, bus) = started(rom, set);
        lcd.print("OLD").unwrap();
        lcd.shift_display(Direction::Right).unwrap();
        lcd.set_cursor(Cursor::UnderlineBlink).unwrap();
        lcd.set_entry_direction(Direction::Left).unwrap();
        lcd.set_auto_shift(true).unwrap();
        lcd.set_enabled(false).unwrap();
        bus.chip().in_extended_set = true;

        lcd.init().unwrap();
        lcd.print("12").unwrap();
        let chip = bus.chip();
        assert_eq!(chip.rows(), ["12", ""], "{set:?}");
        assert_eq!((chip.underline, chip.blink, chip.ignored), (false, false, 0));
    }
    for_each_rom!(check);
}

#[test]
fn an_external_supply_is_never_driven_against() {
    let bus = Bus::new(&[Set::A]);
    bus.chip().external_supply = true;
    let config = Config::new(rom::A, Supply::EXTERNAL, Orientation::Normal);
    let mut lcd = Pcf2119::new(bus.clone(), bus.clone(), config);
    lcd.init().unwrap();
    lcd.print("ok").unwrap();
    assert_eq!(bus.chip().rows(), ["ok", ""]);
}

#[test]
fn a_voltage_goes_to_the_nearest_step_of_table_6() {
    for (millivolts, va) in [(2220, 5), (3580, 22), (3619, 22), (3620, 23), (5340, 44), (6460, 58)]
    {
        let supply = Supply::generated(millivolts).unwrap();
        let bits = registers(Config::new(rom::A, supply, Orientation::Normal));
        assert_eq!((bits.va, bits.dm), (va, false), "{millivolts} mV");
    }
    for millivolts in [0, 5, 2219, 6461, u16::MAX] {
        assert_eq!(Supply::generated(millivolts), None);
    }
    let bits = registers(Config::new(rom::A, Supply::DIRECT, Orientation::Normal));
    assert_eq!((bits.va, bits.dm), (0, true));
}

#[test]
fn each_option_sets_its_own_bits() {
    use {Multiplier::*, Orientation::*, TemperatureCoefficient::*};

    let (config, plain) = (config(rom::A), Extended { va: VA, stages: 0b10, ..Default::default() });
    assert_eq!(registers(config), plain);
    assert_eq!(registers(config.with_mirrored_halves(true)), Extended { l: true, ..plain });
    for (slope, tc) in [(Tc0, 0b00), (Tc1, 0b10), (Tc2, 0b01), (Tc3, 0b11)] {
        assert_eq!(registers(config.with_temperature_coefficient(slope)), Extended { tc, ..plain });
    }
    for (factor, stages) in [(X2, 0b00), (X3, 0b01), (X4, 0b10)] {
        assert_eq!(registers(config.with_multiplier(factor)), Extended { stages, ..plain });
    }
    for (way, p, q) in
        [(MirroredColumns, true, false), (MirroredRows, false, true), (Rotated, true, true)]
    {
        let config = Config::new(rom::A, Supply::generated(4380).unwrap(), way);
        assert_eq!(registers(config), Extended { p, q, ..plain });
    }
}

#[test]
fn two_displays_share_a_bus() {
    let bus = Bus::new(&[Set::A, Set::R]);
    let shared = RefCell::new(bus.clone());
    let mut left = Pcf2119::new(RefCellDevice::new(&shared), bus.clone(), config(rom::A));
    let high = config(rom::R).with_sa0(Sa0::High);
    let mut right = Pcf2119::new(RefCellDevice::new(&shared), bus.clone(), high);
    left.init().unwrap();
    right.init().unwrap();

    left.print("left ").unwrap();
    right.print("right").unwrap();
    left.draw_horizontal_bar(0, 5, 2, 7).unwrap();
    right.draw_horizontal_bar(1, 0, 2, 8).unwrap();
    assert_eq!(bus.chip().rows(), ["left █▎", ""]);
    assert_eq!(bus.chip_at(0x3B).unwrap().rows(), ["right", "█▍"]);
}

#[test]
fn a_missing_display_is_an_error() {
    let bus = Bus::new(&[Set::A]);
    let mut lcd = Pcf2119::new(bus.clone(), bus, config(rom::A).with_sa0(Sa0::High));
    assert_eq!(lcd.init(), Err(Error::Bus(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address))));
}
