//! Four digits in static drive.

#![no_std]
#![no_main]

use glasses::{glass::Tesla, input::FOUR_DIGITS, with_display};

rig::main!(|| with_display(&FOUR_DIGITS, |glass: &mut Tesla, value| {
    glass.main().set_fixed(value, 2);
}));
