//! Output pins and a delay that stand in for a HAL's.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};

use crate::port;

/// Stores its level to a volatile word.
pub struct Pin<const PORT: u32>;

pub const CS: Pin<{ port::CS }> = Pin;
pub const WR: Pin<{ port::WR }> = Pin;
pub const DATA: Pin<{ port::DATA }> = Pin;

impl<const PORT: u32> ErrorType for Pin<PORT> {
    type Error = Infallible;
}

impl<const PORT: u32> OutputPin for Pin<PORT> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        crate::output(PORT, 0);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        crate::output(PORT, 1);
        Ok(())
    }
}

/// Returns at once.
pub struct NoDelay;

impl DelayNs for NoDelay {
    fn delay_ns(&mut self, _: u32) {}
}
