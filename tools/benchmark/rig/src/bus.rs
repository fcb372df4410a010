//! Buses that stand in for a HAL's. Each stores a message's bytes to a volatile word, and loads its
//! result from another.

use core::{future::poll_fn, hint::black_box, task::Poll};

use embedded_hal::{i2c, spi};

use crate::port::{BUS_DATA, BUS_STATUS};

/// I2C, which stores the address first.
pub struct Bus;

pub struct Spi;

/// Either bus, for an async driver. The compiler cannot rule out that a write has to wait.
pub struct AsyncBus;

type I2cOutcome = Result<(), i2c::ErrorKind>;
type SpiOutcome = Result<(), spi::ErrorKind>;

#[inline(always)]
fn send<E>(message: &[u8], error: E) -> Result<(), E> {
    for &byte in message {
        crate::output(BUS_DATA, byte.into());
    }
    if crate::input(BUS_STATUS) == 0 { Ok(()) } else { Err(error) }
}

fn when_ready<T>(write: impl Fn() -> T) -> impl Future<Output = T> {
    poll_fn(move |_| if black_box(true) { Poll::Ready(write()) } else { Poll::Pending })
}

impl i2c::ErrorType for Bus {
    type Error = i2c::ErrorKind;
}

impl i2c::I2c for Bus {
    // A call, as a HAL's would be, and so a line of its own in a profile.
    #[inline(never)]
    fn write(&mut self, address: u8, message: &[u8]) -> I2cOutcome {
        crate::output(BUS_DATA, address.into());
        send(message, i2c::ErrorKind::Bus)
    }

    fn transaction(&mut self, _: u8, _: &mut [i2c::Operation<'_>]) -> I2cOutcome {
        unimplemented!("the driver only calls `write`")
    }
}

impl spi::ErrorType for Spi {
    type Error = spi::ErrorKind;
}

impl spi::SpiDevice for Spi {
    #[inline(never)]
    fn write(&mut self, message: &[u8]) -> SpiOutcome {
        send(message, spi::ErrorKind::Other)
    }

    fn transaction(&mut self, _: &mut [spi::Operation<'_, u8>]) -> SpiOutcome {
        unimplemented!("the driver only calls `write`")
    }
}

impl i2c::ErrorType for AsyncBus {
    type Error = i2c::ErrorKind;
}

impl embedded_hal_async::i2c::I2c for AsyncBus {
    fn write(&mut self, address: u8, message: &[u8]) -> impl Future<Output = I2cOutcome> {
        when_ready(move || i2c::I2c::write(&mut Bus, address, message))
    }

    async fn transaction(&mut self, _: u8, _: &mut [i2c::Operation<'_>]) -> I2cOutcome {
        unimplemented!("the driver only calls `write`")
    }
}

impl spi::ErrorType for AsyncBus {
    type Error = spi::ErrorKind;
}

impl embedded_hal_async::spi::SpiDevice for AsyncBus {
    fn write(&mut self, message: &[u8]) -> impl Future<Output = SpiOutcome> {
        when_ready(move || spi::SpiDevice::write(&mut Spi, message))
    }

    async fn transaction(&mut self, _: &mut [spi::Operation<'_, u8>]) -> SpiOutcome {
        unimplemented!("the driver only calls `write`")
    }
}
