//! A six-digit integer on an HT1621, over plain pins.

#![no_std]
#![no_main]

use glasses::{glass::Pdc6x1, input::INTEGERS, with_driver};
use pcf8576::{Ht162x, ThreeWire};
use rig::pins::{CS, DATA, NoDelay, WR};

rig::main!(|| {
    let lcd = Ht162x::new(ThreeWire::new(CS, WR, DATA, NoDelay));
    with_driver(lcd, Ht162x::flush, &INTEGERS, |glass: &mut Pdc6x1, value| {
        glass.main().set(value);
    })
});
