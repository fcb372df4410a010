//! The workload on a glass whose digits share no wiring pattern.

#![no_std]
#![no_main]

use rig::bus::Bus;
use segment::{glass::Irregular, workload};

rig::main!(|| workload::with_display(Bus, |glass: &mut Irregular, large, small| {
    glass.num_large().set(large);
    glass.num_small().set(small);
}));
