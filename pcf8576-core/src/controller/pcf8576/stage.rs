//! The stages of a plan, and which of them a layout needs.

use super::fence;
use crate::{DriveMode, controller::pcf8576::Run};

/// A set of stages, which run from the lowest bit up.
#[derive(Clone, Copy, PartialEq)]
pub struct Stages(u32);

impl Stages {
    pub const NONE: Self = Self(0);
    /// Turns the display off and zeroes half the RAM, which is undefined after power-on. Halves
    /// keep the buffer small.
    pub const BLANK: Self = Self(1 << 0);
    const BLANK_REST: Self = Self(1 << 1);
    /// The settings, with the display still off.
    pub const PREPARE: Self = Self(1 << 2);
    /// The settings as the user wants them, before a write that depends on them.
    pub const CONFIGURE: Self = Self(1 << 3);
    pub const WRITE: Self = Self(1 << 4);
    /// The electrodes that `WRITE` skips in 1:3, or the second bank in static and 1:2.
    pub const WRITE_REST: Self = Self(1 << 5);
    /// The settings as the user wants them.
    pub const SHOW: Self = Self(1 << 6);

    pub const BLANKS: Self = Self::BLANK.and(Self::BLANK_REST);
    pub const WRITES: Self = Self::WRITE.and(Self::WRITE_REST);

    #[inline(always)]
    pub const fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline(always)]
    pub const fn only_if(self, condition: bool) -> Self {
        if condition { self } else { Self::NONE }
    }

    #[inline(always)]
    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    #[inline(always)]
    pub fn first(self) -> Self {
        Self(self.0 & self.0.wrapping_neg())
    }

    #[inline(always)]
    pub fn is_in(self, set: Self) -> bool {
        self.0 & set.0 != 0
    }
}

/// Known at compile time, these keep the code for other layouts out of a firmware.
pub struct Needs {
    /// A mode other than the 1:4 that blanking leaves the chips in.
    pub own_mode: bool,
    pub mux3: bool,
    pub fence: bool,
}

impl Needs {
    pub const fn of(chips: &[Run]) -> Self {
        let mut needs = Self { own_mode: false, mux3: false, fence: false };
        let mut rest = chips;
        while let [chip, others @ ..] = rest {
            needs.own_mode |= !matches!(chip.mode, DriveMode::Mux4);
            needs.mux3 |= matches!(chip.mode, DriveMode::Mux3);
            needs.fence |= fence::stands_in(chip, chips);
            rest = others;
        }
        needs
    }
}
