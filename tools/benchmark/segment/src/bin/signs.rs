//! Two signs. Only its size counts, so the values serve as any bits.

#![no_std]
#![no_main]

use rig::bus::Bus;
use segment::{glass::Gauge, workload};

rig::main!(|| workload::with_display(Bus, |glass: &mut Gauge, large, small| {
    glass.repair().set(large.is_sign_negative());
    glass.celsius().set(small.is_sign_negative());
}));
