//! One chip's data messages.

use core::ops::Range;

use super::mode::DriveMode;
use crate::controller::chip::Bias;

/// A chip's settings and its share of the frame.
///
/// The share holds one bit for each backplane of each pin from `first_pin` on. Except in 1:3, those
/// bytes are what goes on the wire, and they never reach past the chip's last pin.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Run {
    pub address: u8,
    pub sub_address: u8,
    pub pins: u8,
    pub mode: DriveMode,
    pub bias: Bias,
    pub power_saving: bool,
    pub first_pin: u8,
    /// Where the share starts in the frame, in bytes.
    pub offset: u16,
    pub len: u8,
}

impl Run {
    /// Whether a write can set this electrode. In 1:3 a byte skips BP2 of its third pin and may not
    /// run past the last pin, which leaves BP2 of that pin out of reach.
    pub const fn reaches(&self, pin: u8, backplane: u8) -> bool {
        let skipped = matches!(self.mode, DriveMode::Mux3) && backplane == 2;
        backplane < self.mode.backplanes() && pin < self.pins - skipped as u8
    }

    #[inline(always)]
    pub fn share(&self) -> Range<usize> {
        usize::from(self.offset)..usize::from(self.offset) + usize::from(self.len)
    }
}

/// The length of the longest message that the planner makes for these chips.
pub const fn buffer_len(mut chips: &[Run]) -> usize {
    // Enough for blanking, for the second bank and for all of 1:3.
    let mut longest = 16;
    while let [chip, rest @ ..] = chips {
        let write = 2 + chip.len as usize;
        longest = if write > longest { write } else { longest };
        chips = rest;
    }
    longest
}
