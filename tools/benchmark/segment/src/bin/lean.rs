//! Uses all that its glass has.

#![no_std]
#![no_main]

use rig::bus::Bus;
use segment::{glass::Lean, workload};

rig::main!(|| workload::with_display(Bus, |glass: &mut Lean, value, _| {
    glass.value().set(value);
    glass.d1().set_char(segment::calls::any());
    glass.alarm().set(value.is_sign_negative());
}));
