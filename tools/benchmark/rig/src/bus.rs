//! A bus that stands in for a HAL's.

use core::{future::poll_fn, hint::black_box, task::Poll};

use crate::port::{BUS_DATA, BUS_STATUS};
use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, Operation};

type Outcome = Result<(), ErrorKind>;

/// Stores the address and each byte to a volatile word, and loads its result from another.
pub struct Bus;

impl ErrorType for Bus {
    type Error = ErrorKind;
}

impl I2c for Bus {
    // A call, as a HAL's would be, and so a line of its own in a profile.
    #[inline(never)]
    fn write(&mut self, address: u8, message: &[u8]) -> Outcome {
        crate::output(BUS_DATA, address.into());
        for &byte in message {
            crate::output(BUS_DATA, byte.into());
        }
        if crate::input(BUS_STATUS) == 0 { Ok(()) } else { Err(ErrorKind::Bus) }
    }

    fn transaction(&mut self, _: u8, _: &mut [Operation<'_>]) -> Outcome {
        unimplemented!("the driver only calls `write`")
    }
}

/// The same bus for the async driver. The compiler cannot rule out that a write has to wait.
pub struct AsyncBus;

impl ErrorType for AsyncBus {
    type Error = ErrorKind;
}

impl embedded_hal_async::i2c::I2c for AsyncBus {
    // No `async fn`, which would bring a panic of its own, for a poll after its end.
    fn write(&mut self, address: u8, message: &[u8]) -> impl Future<Output = Outcome> {
        poll_fn(move |_| match black_box(true) {
            true => Poll::Ready(Bus.write(address, message)),
            false => Poll::Pending,
        })
    }

    async fn transaction(&mut self, _: u8, _: &mut [Operation<'_>]) -> Outcome {
        unimplemented!("the driver only calls `write`")
    }
}
