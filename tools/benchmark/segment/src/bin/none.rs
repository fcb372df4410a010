//! The firmware without a display, whose figures are taken from those of the others.

#![no_std]
#![no_main]

rig::main!(|| segment::workload::without_display());
