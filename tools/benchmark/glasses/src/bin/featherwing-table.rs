//! As `featherwing`, with the layout in the table form.

#![no_std]
#![no_main]

use glasses::{glass::FeatherWingTable, input::FOUR_DIGITS, with_driver};
use pcf8576::Bu979x;
use rig::bus::Bus;

rig::main!(|| {
    let lcd = Bu979x::new(Bus);
    with_driver(lcd, Bu979x::flush, &FOUR_DIGITS, |glass: &mut FeatherWingTable, value| {
        glass.main().set_fixed(value, 2);
    })
});
