//! Every driver behind one trait, so that each property is written once.

use std::pin::pin;
use std::task::{Context, Poll, Waker};

use pcf8576::{
    Blink, Bu979x, Bu979xAsync, Ht162x, Ht162xAsync, Layout, Pcf8576, Pcf8576Async, ThreeWire,
    ThreeWireError,
};
use pcf8576_sim::{Bus, Delay, Error, Pin, Spi};

#[derive(Clone, Debug)]
pub enum Call<L> {
    Flush(L),
    Refresh(L),
    SetEnabled(bool),
    SetBlink(Blink),
    SendRaw(Vec<u8>),
    Invalidate,
    Resume,
}

pub trait Driver<L> {
    const CAN_BLINK: bool;

    fn new(bus: &Bus) -> Self;

    /// A blocking driver's future is ready at its first poll.
    async fn call(&mut self, call: &Call<L>) -> Result<(), Error>;

    /// The result, or `None` if the future was dropped after that many polls.
    fn call_for(&mut self, polls: usize, call: &Call<L>) -> Option<Result<(), Error>> {
        poll_at_most(polls, self.call(call))
    }

    fn run(&mut self, call: &Call<L>) -> Result<(), Error> {
        embassy_futures::block_on(self.call(call))
    }
}

/// The future's output, or `None` if it was dropped unfinished.
pub fn poll_at_most<T>(polls: usize, future: impl Future<Output = T>) -> Option<T> {
    let mut future = pin!(future);
    (0..polls).find_map(|_| match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

pub type Pins = ThreeWire<Pin, Pin, Pin, Delay>;

/// What a driver is given to reach the simulated bus.
trait Port {
    type Error;

    fn open(bus: &Bus) -> Self;

    fn cause(error: Self::Error) -> Error;
}

impl Port for Bus {
    type Error = Error;

    fn open(bus: &Bus) -> Self {
        bus.clone()
    }

    fn cause(error: Error) -> Error {
        error
    }
}

impl Port for Spi {
    type Error = Error;

    fn open(bus: &Bus) -> Self {
        bus.spi()
    }

    fn cause(error: Error) -> Error {
        error
    }
}

impl Port for Pins {
    type Error = ThreeWireError<Error>;

    fn open(bus: &Bus) -> Self {
        let (cs, wr, data, delay) = bus.pins();
        ThreeWire::new(cs, wr, data, delay)
    }

    fn cause(error: Self::Error) -> Error {
        let ThreeWireError::Pin(error) = error else { panic!("{error}") };
        error
    }
}

macro_rules! drivers {
    ($($driver:ident<$port:ident> $blinks:tt $(.$wait:tt)?;)*) => {$(
        impl<L: Layout> Driver<L> for $driver<$port, L> {
            const CAN_BLINK: bool = $blinks;

            fn new(bus: &Bus) -> Self {
                $driver::new($port::open(bus))
            }

            async fn call(&mut self, call: &Call<L>) -> Result<(), Error> {
                let result = match call {
                    Call::Flush(frame) => self.flush(frame)$(.$wait)?,
                    Call::Refresh(frame) => self.refresh(frame)$(.$wait)?,
                    Call::SetEnabled(enabled) => self.set_enabled(*enabled)$(.$wait)?,
                    Call::SetBlink(_rate) => drivers!(@if $blinks, self.set_blink(*_rate)$(.$wait)?),
                    Call::SendRaw(bytes) => self.send_raw(bytes)$(.$wait)?,
                    Call::Invalidate => {
                        self.invalidate();
                        Ok(())
                    }
                    Call::Resume => {
                        self.resume();
                        Ok(())
                    }
                };
                result.map_err($port::cause)
            }
        }
    )*};
    (@if true, $call:expr) => { $call };
    (@if false, $call:expr) => { panic!("this driver cannot blink") };
}

drivers! {
    Pcf8576<Bus> true;
    Pcf8576Async<Bus> true .await;
    Bu979x<Bus> true;
    Bu979xAsync<Bus> true .await;
    Ht162x<Spi> false;
    Ht162xAsync<Spi> false .await;
    Ht162x<Pins> false;
    Ht162xAsync<Pins> false .await;
}
