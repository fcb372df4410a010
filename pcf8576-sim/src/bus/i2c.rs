//! `embedded-hal`'s blocking and async I2C traits.

use embedded_hal::i2c::{ErrorType, Operation};

use super::run::Step;
use crate::controller::Select;
use crate::{Bus, Error};

impl ErrorType for Bus {
    type Error = Error;
}

impl embedded_hal::i2c::I2c for Bus {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Error> {
        let mut state = self.state();
        let mut transfers = transfers(address, operations)?.into_iter();
        transfers.try_for_each(|steps| state.run(Select::Address(address), steps))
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
        for steps in transfers(address, operations)? {
            self.run_async(Select::Address(address), steps).await?;
        }
        Ok(())
    }
}

/// The bytes on the bus after each START, or why real hardware might send others.
fn transfers(address: u8, operations: &[Operation<'_>]) -> Result<Vec<Vec<Step>>, Error> {
    let is_write = |operation: &Operation<'_>| matches!(operation, Operation::Write(_));
    if operations.windows(2).any(|pair| pair.iter().all(is_write)) {
        return Err(Error::SplitWrite);
    }
    let steps = |operation: &Operation<'_>| match operation {
        Operation::Write([]) => Err(Error::EmptyWrite),
        Operation::Write(bytes) => {
            Ok([address << 1].iter().chain(*bytes).copied().map(Step::Byte).collect())
        }
        Operation::Read(_) => Ok(vec![Step::Byte(address << 1 | 1)]),
    };
    operations.iter().map(steps).collect()
}
