//! What a driver remembers, and which plan each of its methods needs.

use super::{
    command::{self, Blink},
    plan::{Plan, Stage},
};
use crate::{chip::Chip, layout::Layout, part::Sa0};

/// The longest `send_raw` message that is copied to the stack.
pub const RAW_LEN: usize = 32;

#[derive(Debug)]
pub struct Planner<L> {
    /// What the chips' first bank holds, unless `status` is `Unknown`.
    pub(super) sent: L,
    pub(super) options: Options,
    pub(super) status: Status,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    /// Nothing about the chips can be trusted. A plan sets this until its last write has succeeded,
    /// so an error or a dropped future leaves it behind.
    Unknown,
    Showing,
    Alternating(Blink),
}

/// What the user chose, in one byte, since RAM is scarce.
#[derive(Clone, Copy, Debug)]
pub struct Options(u8);

impl Options {
    const BLINK: u8 = 0b11;
    const DISABLED: u8 = 1 << 3;
    /// The chips are on the other address than the layout's.
    const OTHER_ADDRESS: u8 = 1 << 7;

    #[inline(always)]
    pub fn enabled(self) -> bool {
        self.0 & Self::DISABLED == 0
    }

    #[inline(always)]
    pub fn address(self, chip: &Chip) -> u8 {
        chip.address ^ u8::from(self.0 & Self::OTHER_ADDRESS != 0)
    }

    #[inline(always)]
    pub fn blink_select(self, status: Status) -> u8 {
        match status {
            Status::Alternating(rate) => command::blink_select(rate as u8, true),
            _ => command::blink_select(self.0 & Self::BLINK, false),
        }
    }

    #[inline(always)]
    fn put(&mut self, mask: u8, bits: u8) {
        self.0 = self.0 & !mask | bits;
    }
}

impl<L: Layout> Planner<L> {
    #[inline(always)]
    pub const fn new() -> Self {
        Self { sent: L::BLANK, options: Options(0), status: Status::Unknown }
    }

    #[inline(always)]
    pub const fn with_sa0(sa0: Sa0) -> Self {
        let mut planner = Self::new();
        if matches!(L::CHIPS, [chip, ..] if chip.address & 1 != sa0 as u8) {
            planner.options = Options(Options::OTHER_ADDRESS);
        }
        planner
    }

    #[inline(always)]
    pub fn invalidate(&mut self) {
        self.status = Status::Unknown;
    }

    #[inline(always)]
    pub fn flush<'a>(&'a mut self, frame: &'a L) -> Plan<'a, L> {
        let alternating = matches!(self.status, Status::Alternating(_));
        let end = if alternating { Stage::END } else { Stage::SHOW };
        self.write(frame, None, Stage::WRITE, end, Status::Showing)
    }

    #[inline(always)]
    pub fn refresh<'a>(&'a mut self, frame: &'a L) -> Plan<'a, L> {
        self.write(frame, None, Stage::CONFIGURE, Stage::END, Status::Showing)
    }

    #[inline(always)]
    pub fn alternate<'a>(&'a mut self, first: &'a L, second: &'a L, rate: Blink) -> Plan<'a, L> {
        self.write(first, Some(second), Stage::WRITE, Stage::END, Status::Alternating(rate))
    }

    #[inline(always)]
    pub fn set_enabled(&mut self, enabled: bool) -> Plan<'_, L> {
        self.options.put(Options::DISABLED, if enabled { 0 } else { Options::DISABLED });
        self.show(self.status)
    }

    #[inline(always)]
    pub fn set_blink(&mut self, rate: Blink) -> Plan<'_, L> {
        self.options.put(Options::BLINK, rate as u8);
        self.show(if self.status == Status::Unknown { Status::Unknown } else { Status::Showing })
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
        let options = self.options;
        let addresses = L::CHIPS.chunk_by(|a, b| a.address == b.address).filter_map(<[_]>::first);
        // An empty write hangs some I2C peripherals.
        addresses.filter(|_| !bytes.is_empty()).map(move |chip| (options.address(chip), bytes))
    }

    /// Those stages, or all of them if this is a first flush.
    #[inline(always)]
    fn write<'a>(
        &'a mut self,
        frame: &'a L,
        second: Option<&'a L>,
        from: Stage,
        end: Stage,
        outcome: Status,
    ) -> Plan<'a, L> {
        let first = self.status == Status::Unknown;
        let stages = if first { Stage::BLANK..Stage::END } else { from..end };
        Plan::new(self, stages, Some(frame), second, outcome)
    }

    /// Sends the settings, unless a first flush is still to come.
    #[inline(always)]
    fn show(&mut self, outcome: Status) -> Plan<'_, L> {
        let from = if outcome == Status::Unknown { Stage::END } else { Stage::SHOW };
        Plan::new(self, from..Stage::END, None, None, outcome)
    }
}
