//! The calls of `lean`, on a glass with many more elements.

#![no_std]
#![no_main]

use rig::bus::Bus;
use segment::{glass::Lavish, workload};

rig::main!(|| workload::with_display(Bus, |glass: &mut Lavish, value, _| {
    glass.value().set(value);
    glass.d1().set_char(segment::calls::any());
    glass.alarm().set(value.is_sign_negative());
}));
