//! The controller's side: `embedded-hal`'s blocking and async I2C traits.

use std::future::poll_fn;
use std::task::Poll;

use embedded_hal::i2c::{ErrorType, Operation};

use crate::{Bus, Error};

impl ErrorType for Bus {
    type Error = Error;
}

impl embedded_hal::i2c::I2c for Bus {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Error> {
        // Held throughout, so that transfers from several threads never mingle.
        let mut state = self.state();
        for transfer in transfers(address, operations)? {
            state.start(address)?;
            let result = transfer.into_iter().try_for_each(|byte| state.send(byte));
            state.stop(result.is_ok());
            result?;
        }
        Ok(())
    }
}

/// A write is pending once before each byte and once after the last, so a test can drop its future
/// at any point. It wakes itself, and runs on any executor.
impl embedded_hal_async::i2c::I2c for Bus {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Error> {
        for transfer in transfers(address, operations)? {
            while self.state().start(address).is_err() {
                pend().await;
            }
            let mut stop = StopOnDrop { bus: self, complete: false };
            for byte in transfer {
                pend().await;
                self.state().send(byte)?;
            }
            stop.complete = true;
            pend().await;
        }
        Ok(())
    }
}

/// The bytes on the wire after each START, or why real hardware might send others.
fn transfers(address: u8, operations: &[Operation<'_>]) -> Result<Vec<Vec<u8>>, Error> {
    let is_write = |operation: &Operation<'_>| matches!(operation, Operation::Write(_));
    if operations.windows(2).any(|pair| pair.iter().all(is_write)) {
        return Err(Error::SplitWrite);
    }
    let bytes = |operation: &Operation<'_>| match operation {
        Operation::Write([]) => Err(Error::EmptyWrite),
        Operation::Write(bytes) => Ok([&[address << 1], *bytes].concat()),
        Operation::Read(_) => Ok(vec![address << 1 | 1]),
    };
    operations.iter().map(bytes).collect()
}

/// Frees the bus however an async transfer ends: done, failed or dropped.
struct StopOnDrop<'a> {
    bus: &'a Bus,
    complete: bool,
}

impl Drop for StopOnDrop<'_> {
    fn drop(&mut self) {
        self.bus.state().stop(self.complete);
    }
}

async fn pend() {
    let mut polled = false;
    poll_fn(|context| {
        if std::mem::replace(&mut polled, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
