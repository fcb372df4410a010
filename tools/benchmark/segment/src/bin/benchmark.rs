//! The benchmark.

#![no_std]
#![no_main]

use rig::bus::Bus;
use segment::{glass::Gauge, workload};

rig::main!(|| workload::with_display(Bus, |glass: &mut Gauge, large, small| {
    glass.num_large().set(large);
    glass.num_small().set(small);
}));
