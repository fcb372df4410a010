//! A number on a BU9796, with the layout in a `glass` block.

#![no_std]
#![no_main]

use glasses::{glass::FeatherWing, input::FOUR_DIGITS, with_driver};
use pcf8576::Bu979x;
use rig::bus::Bus;

rig::main!(|| {
    let lcd = Bu979x::new(Bus);
    with_driver(lcd, Bu979x::flush, &FOUR_DIGITS, |glass: &mut FeatherWing, value| {
        glass.main().set_fixed(value, 2);
    })
});
