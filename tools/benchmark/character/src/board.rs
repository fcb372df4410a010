//! The bus and the delay that stand in for a HAL's.

use core::hint::black_box;

use embedded_hal::{delay::DelayNs, i2c::I2c};
pub use rig::bus::Bus;
use rig::port;

/// Tells the harness how long it would wait, and returns at once.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.delay_us(ns.div_ceil(1000));
    }

    #[inline(never)]
    fn delay_us(&mut self, us: u32) {
        rig::output(port::WAIT, us);
    }
}

/// Ends the last frame and the firmware, and tells QEMU how it went. Every firmware holds the bus
/// and the delay through this, so they are no part of a difference in size: the figures of
/// Infineon's component leave out its I2C master too.
#[inline(never)]
pub fn exit(success: bool) -> ! {
    rig::output(port::FRAME, 0);
    Delay.delay_us(black_box(0));
    let success = Bus.write(black_box(0), black_box(&[])).is_ok() && black_box(success);
    rig::exit(success)
}
