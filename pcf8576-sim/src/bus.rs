//! The handle that a test holds, and what it can do to the bus from outside.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use crate::wire::Wire;
use crate::{Chip, Fault, Message};

/// A simulated I2C bus with chips on it, blocking and async.
///
/// A clone is another handle to the same bus: give one to the driver, and keep one to look at.
#[derive(Clone, Debug)]
pub struct Bus {
    wire: Arc<Mutex<Wire>>,
}

impl Bus {
    /// A bus with these chips on it.
    ///
    /// # Panics
    ///
    /// If two chips have the same address and sub-address.
    #[track_caller]
    pub fn new(chips: impl IntoIterator<Item = Chip>) -> Self {
        let mut wire = Wire::default();
        for chip in chips {
            let Chip { address, sub_address, .. } = chip;
            assert!(
                !wire.chips.iter().any(|c| (c.address, c.sub_address) == (address, sub_address)),
                "two chips have address {address:#04x} and sub-address {sub_address}"
            );
            wire.chips.push(chip);
        }
        Self { wire: Arc::new(Mutex::new(wire)) }
    }

    /// A copy of a chip as it is now. Chips count from 0, in the order in which they were given.
    ///
    /// # Panics
    ///
    /// If there is no such chip.
    #[track_caller]
    pub fn chip(&self, index: usize) -> Chip {
        let chips = &self.wire().chips;
        assert!(index < chips.len(), "there is no chip {index} on a bus of {}", chips.len());
        chips[index].clone()
    }

    /// Lets time pass, which it does not do otherwise. Only blinking depends on it: the second half
    /// of each period since power-on is dark, or shows the other bank.
    pub fn advance(&self, time: Duration) {
        self.wire().chips.iter_mut().for_each(|chip| chip.advance(time));
    }

    /// Cuts the chips' power and restores it. They come back disabled, with new garbage in RAM.
    pub fn cycle_power(&self) {
        self.wire().cycle_power();
    }

    /// Lets `bytes` more bytes pass, address bytes included, and fails the next one with
    /// [`Error::Injected`](crate::Error::Injected). It strikes once, and replaces a fault that has
    /// not struck yet.
    pub fn fail_after(&self, bytes: usize, fault: Fault) {
        self.wire().fault = Some((bytes, fault));
    }

    /// How many bytes the bus has ever carried, address bytes included.
    pub fn byte_count(&self) -> usize {
        self.wire().byte_count
    }

    /// The transfers that have ended since the last call, oldest first.
    pub fn take_messages(&self) -> Vec<Message> {
        std::mem::take(&mut self.wire().log)
    }

    /// Runs `action`, and returns a separate copy of the bus's chips as they were after each byte
    /// that it sent: everything that the glass showed on the way.
    ///
    /// ```
    /// use embedded_hal::i2c::I2c;
    /// use pcf8576_sim::{Bus, Chip};
    ///
    /// let bus = Bus::new([Chip::new(0x38)]);
    /// let moments = bus.record(|| bus.clone().write(0x38, &[0xC8, 0x40]).unwrap());
    ///
    /// let enabled: Vec<bool> = moments.iter().map(|bus| bus.chip(0).is_enabled()).collect();
    /// assert_eq!(enabled, [false, true, false]);
    /// ```
    pub fn record(&self, action: impl FnOnce()) -> Vec<Bus> {
        let outer = self.wire().recording.replace(Vec::new());
        action();
        let mut wire = self.wire();
        let moments = wire.recording.take().unwrap_or_default();
        wire.recording = outer.map(|earlier| [earlier, moments.clone()].concat());
        moments.into_iter().map(Self::new).collect()
    }

    pub(crate) fn wire(&self) -> MutexGuard<'_, Wire> {
        // The only panics under this lock reject an argument, and leave the wire as it was.
        self.wire.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
