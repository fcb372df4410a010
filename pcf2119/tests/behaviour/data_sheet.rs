//! The model against the data sheet, with no driver. The other tests rest on it.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;

use crate::{Bus, Set};

/// A chip at 4.38 V with two lines, and the display on.
fn lit(set: Set) -> Bus {
    let mut bus = Bus::new(&[set]);
    bus.delay_ms(2);
    bus.write(0x3A, &[0x00, 0x35, 0xA0, 0x34, 0x0C]).unwrap();
    bus
}

#[test]
fn nothing_shows_until_the_generator_is_set() {
    let mut bus = Bus::new(&[Set::A]);
    bus.delay_ms(2);
    bus.write(0x3A, &[0x80, 0x34, 0x80, 0x0C, 0x40, b'H', b'i']).unwrap();
    assert_eq!(bus.chip().rows(), ["", ""]);
    bus.write(0x3A, &[0x00, 0x35, 0xA0]).unwrap();
    assert_eq!(bus.chip().rows(), ["Hi", ""]);
}

#[test]
fn a_busy_chip_ignores_instructions() {
    let mut bus = Bus::new(&[Set::A]);
    bus.write(0x3A, &[0x00, 0x0C]).unwrap();
    assert!(!bus.chip().display, "a reset takes 2 ms");

    let mut bus = lit(Set::A);
    bus.write(0x3A, &[0x00, 0x01]).unwrap();
    bus.delay_us(1_100);
    bus.write(0x3A, b"\x40ab").unwrap();
    assert_eq!(bus.chip().rows(), ["b", ""], "Clear takes 1,179 µs, and a byte 22.5 µs");
    assert_eq!(bus.chip().ignored, 1);
}

#[test]
fn clear_fills_set_r_with_triangles() {
    assert_eq!(lit(Set::R).chip().rows(), ["▸".repeat(16), "▸".repeat(16)]);
}

#[test]
fn set_cgram_keeps_bit_6_of_the_address() {
    let mut bus = lit(Set::A);
    bus.write(0x3A, &[0x80, 0xC5, 0x80, 0x40, 0x40, 1, 2, 3, 4, 5, 6, 7, 8]).unwrap();
    assert_eq!(bus.chip().glyph(8), [1, 2, 3, 4, 5, 6, 7, 8]);
}

#[test]
fn in_the_extended_set_a_position_is_a_voltage() {
    let mut bus = lit(Set::A);
    bus.write(0x3A, &[0x00, 0x35, 0x8F]).unwrap();
    assert_eq!(bus.chip().extended.va, 15);
    assert_eq!(bus.chip().address, 0);
}

#[test]
#[should_panic = "drives against the supply"]
fn the_generator_damages_a_module_with_an_external_supply() {
    let mut bus = Bus::new(&[Set::A]);
    bus.chip().external_supply = true;
    bus.delay_ms(2);
    bus.write(0x3A, &[0x00, 0x35, 0xA0]).unwrap();
}
