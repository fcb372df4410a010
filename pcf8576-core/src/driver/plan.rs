//! The bus messages of one driver call.

use core::ops::Range;

use super::{
    command::{self, MORE},
    fence,
    planner::{Planner, Status},
    write,
};
use crate::{
    chip::{Chip, DriveMode},
    layout::Layout,
};

/// A plan is a run of these. It takes each chip through one stage before it starts the next.
#[derive(Clone, Copy, PartialEq)]
pub struct Stage(u8);

impl Stage {
    /// Turns the display off and zeroes half the RAM, which is undefined after power-on. Halves
    /// keep the buffer small.
    pub const BLANK: Self = Self(0);
    const BLANK_REST: Self = Self(1);
    /// The settings, with the display still off if it was blanked.
    pub const CONFIGURE: Self = Self(2);
    pub const WRITE: Self = Self(3);
    /// The electrodes that `WRITE` skips in 1:3, or the second bank in static and 1:2.
    const WRITE_REST: Self = Self(4);
    /// The settings as the user wants them.
    pub const SHOW: Self = Self(5);
    pub const END: Self = Self(6);
}

pub struct Plan<'a, L: Layout> {
    planner: &'a mut Planner<L>,
    stages: Range<Stage>,
    stage: Stage,
    chip: usize,
    /// How far a chip with a fence has been written.
    pin: u8,
    frame: Option<&'a L>,
    second: Option<&'a L>,
    outcome: Status,
    buffer: L::Buffer,
}

impl<'a, L: Layout> Plan<'a, L> {
    /// Keeps the code for 1:3 out of other firmware.
    const HAS_MUX3: bool = {
        let mut chips = L::CHIPS;
        while let [
            Chip { mode: DriveMode::Static | DriveMode::Mux2 | DriveMode::Mux4, .. },
            rest @ ..,
        ] = chips
        {
            chips = rest;
        }
        !chips.is_empty()
    };

    /// Likewise for cascades of mixed sizes.
    const HAS_FENCE: bool = fence::stands_in_any(L::CHIPS);

    #[inline(always)]
    pub fn new(
        planner: &'a mut Planner<L>,
        stages: Range<Stage>,
        frame: Option<&'a L>,
        second: Option<&'a L>,
        outcome: Status,
    ) -> Self {
        planner.invalidate();
        let (stage, buffer) = (stages.start, L::Buffer::default());
        Self { planner, stages, stage, chip: 0, pin: 0, frame, second, outcome, buffer }
    }

    /// The address and bytes of the next write. Call it again only if that write succeeded.
    #[inline(always)]
    pub fn next(&mut self) -> Option<(u8, &[u8])> {
        while self.stage != self.stages.end {
            let (stage, index) = (self.stage, self.chip);
            let chip = L::CHIPS.get(index)?;
            let fenced = Self::HAS_FENCE && fence::stands_in(chip, L::CHIPS);
            if fenced && let Some(len) = self.write_fenced(chip, stage) {
                return self.message(chip, len);
            }
            if index + 1 < L::CHIPS.len() {
                self.chip += 1;
            } else {
                (self.stage, self.chip) = (Stage(stage.0 + 1), 0);
            }
            let len = match stage {
                Stage::BLANK | Stage::BLANK_REST => self.blank(chip, stage),
                Stage::WRITE | Stage::WRITE_REST if fenced => None,
                Stage::WRITE | Stage::WRITE_REST => self.write(chip, stage),
                // Every chip on an address obeys a command, so it is sent for the first of them.
                _ if index > 0 && L::CHIPS.get(index - 1)?.address == chip.address => None,
                _ => self.settings(chip, stage),
            };
            if let Some(len) = len {
                return self.message(chip, len);
            }
        }
        self.planner.status = self.outcome;
        None
    }

    #[inline(always)]
    fn message(&mut self, chip: &Chip, len: usize) -> Option<(u8, &[u8])> {
        Some((self.planner.options.address(chip), self.buffer.as_mut().get(..len)?))
    }

    /// These stages come first, so the rest of the buffer still holds zeros. Zeros that cross a
    /// fence do no harm.
    #[inline(always)]
    fn blank(&mut self, chip: &Chip, stage: Stage) -> Option<usize> {
        let pointer = command::load_pointer(if stage == Stage::BLANK { 0 } else { chip.pins / 2 });
        *self.buffer.as_mut().first_chunk_mut()? =
            [command::DARK_MUX4 | MORE, command::device_select(chip) | MORE, pointer];
        Some(3 + usize::from(chip.pins / 4))
    }

    #[inline(always)]
    fn settings(&mut self, chip: &Chip, stage: Stage) -> Option<usize> {
        let options = self.planner.options;
        let ready = stage == Stage::SHOW || self.stages.start != Stage::BLANK;
        *self.buffer.as_mut().first_chunk_mut()? =
            command::settings(chip, ready && options.enabled(), options.blink_select(self.outcome));
        Some(3)
    }

    #[inline(always)]
    fn write(&mut self, chip: &Chip, stage: Stage) -> Option<usize> {
        let buffer = self.buffer.as_mut();
        let wanted = L::ram(self.frame?).get(chip.share())?;
        let sent = L::ram_mut(&mut self.planner.sent).get_mut(chip.share())?;
        let all = self.stages.start != Stage::WRITE;
        if Self::HAS_MUX3 && chip.mode == DriveMode::Mux3 {
            write::mux3(buffer, chip, sent, wanted, all, stage == Stage::WRITE_REST)
        } else if stage == Stage::WRITE {
            write::changes(buffer, chip, sent, wanted, all)
        } else {
            write::second_bank(buffer, chip, L::ram(self.second?).get(chip.share())?)
        }
    }

    /// As `write`, but with any number of messages: call it until it gives `None`.
    fn write_fenced(&mut self, chip: &Chip, stage: Stage) -> Option<usize> {
        let (frame, second_bank) = match stage {
            Stage::WRITE => (self.frame?, false),
            Stage::WRITE_REST => (self.second?, true),
            _ => return None,
        };
        let wanted = L::ram(frame).get(chip.share())?;
        let sent = L::ram_mut(&mut self.planner.sent).get_mut(chip.share())?;
        let known = (!second_bank && self.stages.start == Stage::WRITE).then_some(&*sent);
        if let Some(message) = fence::next_byte(chip, &mut self.pin, known, wanted, second_bank) {
            *self.buffer.as_mut().first_chunk_mut()? = message;
            return Some(message.len());
        }
        if !second_bank {
            sent.iter_mut().zip(wanted).for_each(|(old, &new)| *old = new);
        }
        self.pin = 0;
        None
    }
}
