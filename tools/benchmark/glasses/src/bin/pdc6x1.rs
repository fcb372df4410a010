//! A six-digit integer on an HT1621, over SPI.

#![no_std]
#![no_main]

use glasses::{glass::Pdc6x1, input::INTEGERS, with_driver};
use pcf8576::Ht162x;
use rig::bus::Spi;

rig::main!(|| {
    let lcd = Ht162x::new(Spi);
    with_driver(lcd, Ht162x::flush, &INTEGERS, |glass: &mut Pdc6x1, value| {
        glass.main().set(value);
    })
});
