//! An `i32` through `core::fmt`, on 14 segments.

#![no_std]
#![no_main]

use rig::bus::Bus;
use segment::{glass::Scroll, workload};

rig::main!(|| workload::with_display(Bus, |glass: &mut Scroll, value, _| {
    glass.line().set_fmt(format_args!("{}", value.to_bits() as i32));
}));
