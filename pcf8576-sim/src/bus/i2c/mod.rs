//! The handle that a test holds, and what it can do to the bus from outside.

mod hal;
mod layout;
mod state;

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use state::State;
pub use state::{Fault, Message};

use crate::Chip;

/// A simulated I2C bus with chips on it, blocking and async.
///
/// A clone is another handle to the same bus: give one to the driver, and keep one to look at.
#[derive(Clone, Debug)]
pub struct Bus {
    state: Arc<Mutex<State>>,
}

impl Bus {
    /// A bus with these chips on it.
    ///
    /// # Panics
    ///
    /// If two chips have the same address and sub-address.
    #[track_caller]
    pub fn new(chips: impl IntoIterator<Item = Chip>) -> Self {
        let mut state = State::default();
        for chip in chips {
            let Chip { address, sub_address, .. } = chip;
            assert!(
                !state.chips.iter().any(|c| (c.address, c.sub_address) == (address, sub_address)),
                "two chips have address {address:#04x} and sub-address {sub_address}"
            );
            state.chips.push(chip);
        }
        Self { state: Arc::new(Mutex::new(state)) }
    }

    /// A copy of a chip as it is now. Chips count from 0, in the order in which they were given.
    ///
    /// # Panics
    ///
    /// If there is no such chip.
    #[track_caller]
    pub fn chip(&self, index: usize) -> Chip {
        let chips = &self.state().chips;
        assert!(index < chips.len(), "there is no chip {index} on a bus of {}", chips.len());
        chips[index].clone()
    }

    /// Lets time pass, which it does not do otherwise. Only blinking depends on it: the second half
    /// of each period since power-on is dark, or shows the other bank.
    pub fn advance(&self, time: Duration) {
        self.state().chips.iter_mut().for_each(|chip| chip.advance(time));
    }

    /// Cuts the chips' power and restores it. They come back disabled, with new garbage in RAM.
    pub fn cycle_power(&self) {
        self.state().cycle_power();
    }

    /// Lets `bytes` more bytes pass, address bytes included, and fails the next one with
    /// [`Error::Injected`](crate::Error::Injected). It strikes once, and replaces a fault that has
    /// not struck yet.
    pub fn fail_after(&self, bytes: usize, fault: Fault) {
        self.state().fault = Some((bytes, fault));
    }

    /// How many bytes the bus has ever carried, address bytes included.
    pub fn byte_count(&self) -> usize {
        self.state().byte_count
    }

    /// The transfers that have ended since the last call, oldest first.
    pub fn take_messages(&self) -> Vec<Message> {
        std::mem::take(&mut self.state().log)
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
        let outer = self.state().recording.replace(Vec::new());
        action();
        let mut state = self.state();
        let moments = state.recording.take().unwrap_or_default();
        state.recording = outer.map(|earlier| [earlier, moments.clone()].concat());
        moments.into_iter().map(Self::new).collect()
    }

    pub(crate) fn state(&self) -> MutexGuard<'_, State> {
        // The only panics under this lock reject an argument, and leave the state as it was.
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
