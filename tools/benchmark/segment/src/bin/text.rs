//! Any text on 14 segments.

#![no_std]
#![no_main]

use rig::bus::Bus;
use segment::{glass::Scroll, workload};

rig::main!(|| workload::with_display(Bus, |glass: &mut Scroll, _, _| {
    glass.line().set_text(segment::calls::any());
}));
