//! The three-wire bus as three `OutputPin`s, and the delay that times them.

use std::time::Duration;

use embedded_hal::digital::{ErrorType, OutputPin};

use super::lines::Line;
use super::state::State;
use crate::controller::{Select, Timing};
use crate::{Bus, Error};

/// CS, WR or DATA, from [`Bus::pins`].
///
/// An edge that comes too soon or too late for the data sheet, at 3 V, still happens, and returns
/// [`Error::Timing`].
#[derive(Clone, Debug)]
pub struct Pin {
    bus: Bus,
    line: Line,
    timing: Timing,
}

/// A `DelayNs`, blocking and async, that returns at once and [advances](Bus::advance) the bus's
/// clock. Setting a pin takes no time, as on an endlessly fast microcontroller.
#[derive(Clone, Debug)]
pub struct Delay(Bus);

impl Bus {
    /// CS, WR and DATA of this bus's HT1621, TM1621 or HT1622, and a delay to time them with. The
    /// pins start high, as the chip's pull-ups hold them.
    ///
    /// # Panics
    ///
    /// If the bus has no such chip.
    #[track_caller]
    pub fn pins(&self) -> (Pin, Pin, Pin, Delay) {
        let timing = self.three_wire_timing();
        let pin = |line| Pin { bus: self.clone(), line, timing };
        (pin(Line::Cs), pin(Line::Wr), pin(Line::Data), Delay(self.clone()))
    }
}

impl Pin {
    fn set(&mut self, high: bool) -> Result<(), Error> {
        let mut state = self.bus.state();
        if state.lines.is_high(self.line) == high {
            return Ok(());
        }
        if self.line == Line::Cs && !high {
            state.start(Select::Cs)?;
        }
        let in_time = state.lines.toggle(self.line, &self.timing);
        let delivered = match (self.line, high) {
            (Line::Cs, true) => end_transfer(&mut state),
            (Line::Wr, true) => state.lines.shift_in().map_or(Ok(()), |byte| state.send(byte)),
            _ => Ok(()),
        };
        delivered.and(in_time)
    }
}

fn end_transfer(state: &mut State) -> Result<(), Error> {
    let rest = state.lines.take_unfinished_byte();
    let delivered = rest.map_or(Ok(()), |(byte, count)| state.send_top_bits(byte, count));
    state.stop(true);
    delivered
}

impl ErrorType for Pin {
    type Error = Error;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Error> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), Error> {
        self.set(true)
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.advance(Duration::from_nanos(ns.into()));
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        embedded_hal::delay::DelayNs::delay_ns(self, ns);
    }
}
