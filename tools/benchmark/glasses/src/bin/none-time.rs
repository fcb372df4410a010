//! The loop over times with no display.

#![no_std]
#![no_main]

rig::main!(|| glasses::without_display(&glasses::input::TIMES));
