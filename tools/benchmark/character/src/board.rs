//! A bus and a delay that stand in for a HAL's, and that add up the time that they would take.

use core::hint::black_box;
use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, Operation};

/// One clock at 100 kHz.
const CLOCK_US: u32 = 10;

static ELAPSED_US: AtomicU32 = AtomicU32::new(0);

/// The microseconds spent on the bus and in waits since the last call.
pub fn lap_us() -> u32 {
    let us = ELAPSED_US.load(Relaxed);
    ELAPSED_US.store(0, Relaxed);
    us
}

/// A bus whose errors the compiler cannot rule out.
pub struct Bus;

/// The bus's error, a byte as in most HALs.
#[derive(Debug)]
pub enum BusError {
    NoAcknowledge,
    ArbitrationLoss,
}

impl embedded_hal::i2c::Error for BusError {
    fn kind(&self) -> ErrorKind {
        ErrorKind::Other
    }
}

impl ErrorType for Bus {
    type Error = BusError;
}

impl I2c for Bus {
    #[inline(never)]
    fn write(&mut self, address: u8, message: &[u8]) -> Result<(), BusError> {
        black_box((address, message));
        // Nine clocks for the address and for each byte, one for START and one for STOP.
        Delay.delay_us((9 * (1 + message.len() as u32) + 2) * CLOCK_US);
        black_box(Ok(()))
    }

    fn transaction(&mut self, _: u8, _: &mut [Operation<'_>]) -> Result<(), BusError> {
        unimplemented!("the driver only calls `write`")
    }
}

/// A delay that returns at once.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.delay_us(ns.div_ceil(1000));
    }

    #[inline(never)]
    fn delay_us(&mut self, us: u32) {
        black_box(&ELAPSED_US).store(ELAPSED_US.load(Relaxed) + us, Relaxed);
    }
}

/// Ends the firmware, and tells QEMU how it went. Every firmware holds the bus and the delay
/// through this, so they are no part of a difference in size: the component's figures leave out its
/// I2C master too.
#[inline(never)]
pub fn exit(success: bool) -> ! {
    let success = Bus.write(black_box(0), black_box(&[])).is_ok() && black_box(success);
    rig::exit(success)
}
