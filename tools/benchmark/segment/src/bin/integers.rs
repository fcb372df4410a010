//! Two `i32`s. Only its size counts, so the values serve as any bits.

#![no_std]
#![no_main]

use rig::bus::Bus;
use segment::{glass::Gauge, workload};

rig::main!(|| workload::with_display(Bus, |glass: &mut Gauge, large, small| {
    glass.num_large().set(large.to_bits() as i32);
    glass.num_small().set(small.to_bits() as i32);
}));
