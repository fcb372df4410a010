//! The loop over texts with no display.

#![no_std]
#![no_main]

rig::main!(|| glasses::without_display(&glasses::input::TEXTS));
