//! The three-wire bus behind `embedded-hal`'s blocking and async `SpiDevice`.

use std::time::Duration;

use embedded_hal::spi::{ErrorType, Operation};

use super::run::Step;
use crate::controller::Select;
use crate::{Bus, Error};

/// A write-only `SpiDevice`, blocking and async, from [`Bus::spi`].
///
/// It stands for a peripheral in mode 3 at a speed that the chip takes, so no timing is checked.
#[derive(Clone, Debug)]
pub struct Spi(Bus);

impl Bus {
    /// An SPI device whose chip is this bus's HT1621, TM1621 or HT1622.
    ///
    /// ```
    /// use embedded_hal::spi::SpiDevice;
    /// use pcf8576_sim::{Bus, Chip};
    ///
    /// let bus = Bus::new([Chip::ht1621()]);
    /// // `100`, then SYS EN and LCD ON, of nine bits each.
    /// bus.spi().write(&[0b100_00000, 0b0010_0000, 0b0011_0000])?;
    /// assert!(bus.chip(0).is_enabled());
    /// # Ok::<(), pcf8576_sim::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If the bus has no such chip.
    #[track_caller]
    pub fn spi(&self) -> Spi {
        // Called for its panic, which says what to use instead.
        self.three_wire_timing();
        Spi(self.clone())
    }
}

impl ErrorType for Spi {
    type Error = Error;
}

impl embedded_hal::spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Error> {
        self.0.state().run(Select::Cs, steps(operations)?)
    }
}

/// A write is pending once before each byte and once after the last. Dropping its future raises CS.
impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Error> {
        self.0.run_async(Select::Cs, steps(operations)?).await
    }
}

fn steps(operations: &[Operation<'_, u8>]) -> Result<Vec<Step>, Error> {
    let mut steps = Vec::new();
    for operation in operations {
        match operation {
            Operation::Write(bytes) => steps.extend(bytes.iter().copied().map(Step::Byte)),
            Operation::DelayNs(ns) => steps.push(Step::Wait(Duration::from_nanos((*ns).into()))),
            _ => return Err(Error::Read),
        }
    }
    Ok(steps)
}
