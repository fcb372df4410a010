//! Six of the ten digits of a gauge.

#![no_std]
#![no_main]

use glasses::{glass::Gauge, input::SIX_DIGITS, with_display};

rig::main!(|| with_display(&SIX_DIGITS, |glass: &mut Gauge, value| {
    glass.bottom().set_fixed(value, 2);
}));
