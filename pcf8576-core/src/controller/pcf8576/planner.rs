//! Which plan each of a driver's methods needs.

use super::{
    command::Blink,
    plan::Plan,
    stage::{Needs, Stages},
    state::{Memory, State},
};
use crate::{controller::pcf8576::part::Sa0, layout::Layout};

/// The longest `send_raw` message that is copied to the stack.
pub const RAW_LEN: usize = 32;

#[derive(Debug)]
pub struct Planner<L>(Memory<L>);

impl<L: Layout> Planner<L> {
    const NEEDS: Needs = Needs::of(L::RUNS);
    const WRITE: Stages = Stages::WRITE.and(Stages::WRITE_REST.only_if(Self::NEEDS.mux3));
    /// What a first flush adds.
    const START: Stages =
        Stages::BLANKS.and(Stages::PREPARE.only_if(Self::NEEDS.own_mode)).and(Stages::SHOW);

    #[inline(always)]
    pub const fn new() -> Self {
        Self(Memory { sent: L::BLANK, state: State::NEW })
    }

    #[inline(always)]
    pub const fn with_sa0(sa0: Sa0) -> Self {
        let other = matches!(L::RUNS, [chip, ..] if chip.address & 1 != sa0 as u8);
        Self(Memory { sent: L::BLANK, state: State::NEW.with_other_address(other) })
    }

    #[inline(always)]
    pub fn invalidate(&mut self) {
        self.0.invalidate();
    }

    #[inline(always)]
    pub fn flush<'a>(&'a mut self, frame: &'a L) -> Plan<'a, L> {
        // Only a layout with a mode of its own can have a second bank.
        let alternating = Self::NEEDS.own_mode && self.0.state.alternating();
        self.write([Some(frame), None], Stages::SHOW.only_if(alternating), false, None)
    }

    #[inline(always)]
    pub fn refresh<'a>(&'a mut self, frame: &'a L) -> Plan<'a, L> {
        let configure = Stages::CONFIGURE.only_if(self.0.state.known());
        self.write([Some(frame), None], configure.and(Stages::SHOW), true, None)
    }

    #[inline(always)]
    pub fn alternate<'a>(&'a mut self, first: &'a L, second: &'a L, rate: Blink) -> Plan<'a, L> {
        let stages = Stages::WRITE_REST.and(Stages::SHOW);
        self.write([Some(first), Some(second)], stages, false, Some(rate))
    }

    #[inline(always)]
    pub fn set_enabled(&mut self, enabled: bool) -> Plan<'_, L> {
        self.show(self.0.state.with_enabled(enabled))
    }

    #[inline(always)]
    pub fn set_blink(&mut self, rate: Blink) -> Plan<'_, L> {
        self.show(self.0.state.with_blink(rate))
    }

    /// Invalidates, and gives a write of `bytes` to each address.
    pub fn raw<'a>(
        &mut self,
        bytes: &'a [u8],
        stack: &'a mut [u8; RAW_LEN],
    ) -> impl Iterator<Item = (u8, &'a [u8])> + use<'a, L> {
        self.invalidate();
        // A constant lies in flash, which the DMA of some microcontrollers cannot read.
        let bytes = stack.get_mut(..bytes.len()).map_or(bytes, |copy| {
            copy.iter_mut().zip(bytes).for_each(|(to, &from)| *to = from);
            copy
        });
        let state = self.0.state;
        let mut last = None;
        let firsts =
            L::RUNS.iter().filter(move |chip| last.replace(chip.address) != Some(chip.address));
        // An empty write hangs some I2C peripherals.
        firsts.filter(|_| !bytes.is_empty()).map(move |chip| (state.address(chip), bytes))
    }

    /// A write with those other stages, and with the start if this is a first flush.
    #[inline(always)]
    fn write<'a>(
        &'a mut self,
        banks: [Option<&'a L>; 2],
        others: Stages,
        all: bool,
        alternation: Option<Blink>,
    ) -> Plan<'a, L> {
        let first = !self.0.state.known();
        let stages = Self::WRITE.and(others).and(Self::START.only_if(first));
        let mut outcome = self.0.state.with_known(true);
        if Self::NEEDS.own_mode {
            outcome = outcome.with_alternation(alternation);
        }
        Plan::new(&mut self.0, stages, banks, all || first, outcome)
    }

    /// Keeps new settings, and sends them unless a first flush is still to come.
    #[inline(always)]
    fn show(&mut self, state: State) -> Plan<'_, L> {
        self.0.state = state;
        Plan::new(&mut self.0, Stages::SHOW.only_if(state.known()), [None; 2], false, state)
    }
}
