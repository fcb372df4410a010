//! What a driver remembers.

use super::command::{ALTERNATE, Blink};
use crate::controller::pcf8576::Run;

#[derive(Debug)]
pub struct Memory<L> {
    /// What the chips' first bank holds, if the state is known.
    pub sent: L,
    pub state: State,
}

impl<L> Memory<L> {
    #[inline(always)]
    pub fn invalidate(&mut self) {
        self.state = self.state.with_known(false);
    }
}

/// One byte, since RAM is scarce. A new driver's is zero.
#[derive(Clone, Copy, Debug)]
pub struct State(u8);

impl State {
    pub const NEW: Self = Self(0);

    // These two lie where the commands want them, which saves the code to move them.
    /// The blinking in force.
    const BLINKING: u8 = 0b111;
    const DISABLED: u8 = 1 << 3;
    /// The rate of `set_blink`, which comes back when the banks stop alternating.
    const RATE: u8 = 0b11 << 4;
    /// The chips hold what was sent. A plan clears this until its last write has succeeded, so an
    /// error or a dropped future leaves it clear.
    const KNOWN: u8 = 1 << 6;
    /// The chips are on the other address than the layout's.
    const OTHER_ADDRESS: u8 = 1 << 7;

    #[inline(always)]
    const fn with(self, mask: u8, on: bool) -> Self {
        Self(if on { self.0 | mask } else { self.0 & !mask })
    }

    #[inline(always)]
    pub fn with_known(self, known: bool) -> Self {
        self.with(Self::KNOWN, known)
    }

    #[inline(always)]
    pub const fn with_other_address(self, other: bool) -> Self {
        self.with(Self::OTHER_ADDRESS, other)
    }

    #[inline(always)]
    pub fn with_enabled(self, enabled: bool) -> Self {
        self.with(Self::DISABLED, !enabled)
    }

    #[inline(always)]
    pub fn with_blink(self, rate: Blink) -> Self {
        Self(self.0 & !Self::RATE | (rate as u8) << 4).with_alternation(None)
    }

    #[inline(always)]
    pub fn with_alternation(self, rate: Option<Blink>) -> Self {
        let blinking = rate.map_or((self.0 & Self::RATE) >> 4, |rate| rate as u8 | ALTERNATE);
        Self(self.0 & !Self::BLINKING | blinking)
    }

    #[inline(always)]
    pub fn known(self) -> bool {
        self.0 & Self::KNOWN != 0
    }

    #[inline(always)]
    pub fn enabled(self) -> bool {
        self.0 & Self::DISABLED == 0
    }

    #[inline(always)]
    pub fn alternating(self) -> bool {
        self.0 & ALTERNATE != 0
    }

    #[inline(always)]
    pub fn address(self, chip: &Run) -> u8 {
        chip.address ^ u8::from(self.0 & Self::OTHER_ADDRESS != 0)
    }

    #[inline(always)]
    pub fn blinking(self) -> u8 {
        self.0 & Self::BLINKING
    }
}
