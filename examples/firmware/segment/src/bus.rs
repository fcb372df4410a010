//! A bus that stands in for a HAL's.

use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, Operation};
use rig::port::{BUS_DATA, BUS_STATUS};

/// Stores the address and each byte to a volatile word, and loads its result from another.
pub struct Bus;

impl ErrorType for Bus {
    type Error = ErrorKind;
}

impl I2c for Bus {
    // A call, as a HAL's would be, and so a line of its own in a profile.
    #[inline(never)]
    fn write(&mut self, address: u8, message: &[u8]) -> Result<(), ErrorKind> {
        rig::output(BUS_DATA, address.into());
        for &byte in message {
            rig::output(BUS_DATA, byte.into());
        }
        if rig::input(BUS_STATUS) == 0 { Ok(()) } else { Err(ErrorKind::Bus) }
    }

    fn transaction(&mut self, _: u8, _: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        unimplemented!("the driver only calls `write`")
    }
}
