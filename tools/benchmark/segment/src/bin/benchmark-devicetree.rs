//! The benchmark, with the layout in the devicetree form.

#![no_std]
#![no_main]

use rig::bus::Bus;
use segment::{glass::GaugeOverlay, workload};

rig::main!(|| workload::with_display(Bus, |glass: &mut GaugeOverlay, large, small| {
    glass.num_large().set(large);
    glass.num_small().set(small);
}));
