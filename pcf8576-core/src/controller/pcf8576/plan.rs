//! The bus messages of one driver call.

use core::ops::Range;

use super::{
    command::{self, MORE},
    fence,
    stage::{Needs, Stages},
    state::{Memory, State},
    write,
};
use crate::{
    layout::Layout,
    {DriveMode, controller::pcf8576::Run},
};

/// It takes each chip through one stage before it starts the next.
///
/// The buffer is the driver's and no field, since the bus sees its address, and a struct whose
/// address is seen cannot be kept in registers.
pub struct Plan<'a, L> {
    memory: &'a mut Memory<L>,
    /// The stages that are not yet done.
    stages: Stages,
    chip: usize,
    /// How far a chip with a fence has been written.
    pin: u8,
    /// The frames for the first bank and the second.
    banks: [Option<&'a L>; 2],
    /// Whether to write all of the first bank, and not only what changed.
    all: bool,
    /// The state once the last write has succeeded.
    outcome: State,
}

impl<'a, L: Layout> Plan<'a, L> {
    const NEEDS: Needs = Needs::of(L::RUNS);

    #[inline(always)]
    pub fn new(
        memory: &'a mut Memory<L>,
        stages: Stages,
        banks: [Option<&'a L>; 2],
        all: bool,
        outcome: State,
    ) -> Self {
        memory.invalidate();
        Self { memory, stages, chip: 0, pin: 0, banks, all, outcome }
    }

    /// The address and bytes of the next write. Call it again only if that write succeeded, and
    /// with the same buffer, which starts as zeros.
    #[inline(always)]
    pub fn next<'b>(&mut self, buffer: &'b mut [u8]) -> Option<(u8, &'b [u8])> {
        while self.stages != Stages::NONE {
            let (stage, index) = (self.stages.first(), self.chip);
            let chip = L::RUNS.get(index)?;
            let fenced = Self::NEEDS.fence && fence::stands_in(chip, L::RUNS);
            if fenced && let Some(message) = self.write_fenced(buffer, chip, stage) {
                return Some((self.outcome.address(chip), buffer.get(message)?));
            }
            if L::RUNS.len() > 1 && index + 1 < L::RUNS.len() {
                self.chip += 1;
            } else {
                (self.stages, self.chip) = (self.stages.without(stage), 0);
            }
            let message = if stage.is_in(Stages::WRITES) {
                if fenced { None } else { self.write(buffer, chip, stage) }
            } else if stage.is_in(Stages::BLANKS) {
                blank(buffer, chip, stage)
            } else if index > 0 && L::RUNS.get(index - 1)?.address == chip.address {
                // Every chip on an address obeys a command, so it is sent for the first of them.
                None
            } else {
                self.settings(buffer, chip, stage)
            };
            if let Some(message) = message {
                return Some((self.outcome.address(chip), buffer.get(message)?));
            }
        }
        self.memory.state = self.outcome;
        None
    }

    #[inline(always)]
    fn settings(&self, buffer: &mut [u8], chip: &Run, stage: Stages) -> Option<Range<usize>> {
        let dark = Self::NEEDS.own_mode && stage == Stages::PREPARE;
        let enabled = self.outcome.enabled() && !dark;
        let [mode, bank, blink] = buffer.first_chunk_mut()?;
        [*mode, *bank, *blink] = command::settings(chip, enabled, self.outcome.blinking());
        Some(0..3)
    }

    #[inline(always)]
    fn write(&mut self, buffer: &mut [u8], chip: &Run, stage: Stages) -> Option<Range<usize>> {
        let wanted = L::ram(self.banks[0]?).get(chip.share())?;
        let sent = L::ram_mut(&mut self.memory.sent).get_mut(chip.share())?;
        let rest = stage == Stages::WRITE_REST;
        if Self::NEEDS.mux3 && chip.mode == DriveMode::Mux3 {
            write::mux3(buffer, chip, sent, wanted, self.all, rest)
        } else if (Self::NEEDS.mux3 || self.banks[1].is_some()) && rest {
            write::second_bank(buffer, chip, L::ram(self.banks[1]?).get(chip.share())?)
        } else {
            write::changes(buffer, chip, sent, wanted, self.all)
        }
    }

    /// As `write`, but with any number of messages: call it until it gives `None`.
    fn write_fenced(
        &mut self,
        buffer: &mut [u8],
        chip: &Run,
        stage: Stages,
    ) -> Option<Range<usize>> {
        let second_bank = stage == Stages::WRITE_REST;
        let frame = self.banks[usize::from(second_bank)].filter(|_| stage.is_in(Stages::WRITES))?;
        let wanted = L::ram(frame).get(chip.share())?;
        let sent = L::ram_mut(&mut self.memory.sent).get_mut(chip.share())?;
        let known = (!second_bank && !self.all).then_some(&*sent);
        if let Some(message) = fence::next_byte(chip, &mut self.pin, known, wanted, second_bank) {
            *buffer.first_chunk_mut()? = message;
            return Some(0..message.len());
        }
        if !second_bank {
            sent.iter_mut().zip(wanted).for_each(|(old, &new)| *old = new);
        }
        self.pin = 0;
        None
    }
}

/// These stages come first, so the rest of the buffer still holds zeros. Zeros that cross a fence
/// do no harm.
#[inline(always)]
fn blank(buffer: &mut [u8], chip: &Run, stage: Stages) -> Option<Range<usize>> {
    let pointer = command::load_pointer(if stage == Stages::BLANK { 0 } else { chip.pins / 2 });
    *buffer.first_chunk_mut()? =
        [command::DARK_MUX4 | MORE, command::device_select(chip) | MORE, pointer];
    Some(0..3 + usize::from(chip.pins / 4))
}
