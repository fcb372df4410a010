//! A row of digits in one frame, or a part of one.

use super::{
    digit::{DigitTable, Digits},
    symbol::SymbolTable,
};
use crate::{
    font::Fonts,
    frame::bit::{self, Bit},
};

/// What the macro says about a row.
///
/// Only the methods of [`Row`] read these fields. They are inlined into an accessor's caller, where
/// the table is a constant, and hand the shared functions just the fields that those need. So the
/// linker drops the tables of calls never made, and the optimiser drops the code for what no row
/// has.
#[derive(Debug)]
#[doc(hidden)]
pub struct RowTable {
    pub digits: Digits,
    pub fonts: &'static Fonts,
    pub symbols: &'static [SymbolTable],
    /// Bit `n` is set if a figure can have `n` decimals.
    pub decimals: u32,
    /// For each digit from the right, a bit for each of the `SYMBOLS` that it can draw. It is empty
    /// if every digit can draw them all.
    pub drawable: &'static [u16],
    /// For each digit from the right, the electrodes of its colon, or else of its point.
    pub separators: &'static [[Bit; 2]],
    pub minus: &'static [Bit],
    /// Two digits' colons have an electrode in common.
    pub shared_colons: bool,
}

/// How many digits at each end of a row are left alone, because an affix has them.
#[derive(Clone, Copy, Debug, Default)]
pub struct Margins {
    pub left: usize,
    pub right: usize,
    /// There is an affix. Unlike its width, this is known at compile time.
    pub any: bool,
}

#[derive(Debug)]
pub struct Row<'a> {
    pub(super) ram: &'a mut [u8],
    pub(super) table: &'static RowTable,
    pub(super) margins: Margins,
}

impl<'a> Row<'a> {
    #[inline(always)]
    pub(crate) fn new(ram: &'a mut [u8], table: &'static RowTable) -> Self {
        Self { ram, table, margins: Margins::default() }
    }

    #[inline(always)]
    pub(crate) fn reborrow(&mut self) -> Row<'_> {
        Row { ram: self.ram, ..*self }
    }

    /// The digits between the margins, from the left.
    #[inline(always)]
    pub(super) fn digits(&self) -> Digits {
        self.table.digits.slice(self.margins.left..self.full_width() - self.margins.right)
    }

    /// What a `Digit` needs for one of them.
    #[inline(always)]
    pub(crate) fn digit(
        &mut self,
        index: usize,
    ) -> Option<(&mut [u8], DigitTable, &'static Fonts)> {
        let digit = self.digits().get(index)?;
        Some((self.ram, digit, self.table.fonts))
    }

    #[inline(always)]
    pub(crate) fn width(&self) -> usize {
        self.full_width() - self.margins.left - self.margins.right
    }

    /// With the margins. Unlike `width`, it is always known at compile time.
    #[inline(always)]
    pub(crate) fn full_width(&self) -> usize {
        self.table.digits.len()
    }

    #[inline(always)]
    pub(crate) fn has_partial_digits(&self) -> bool {
        !self.table.drawable.is_empty()
    }

    #[inline(always)]
    pub(super) fn put_minus(&mut self, lit: bool) {
        match *self.table.minus {
            // A build for size unrolls no loop, not even one of a single turn.
            [only] => bit::put(self.ram, only, lit),
            _ => bit::put_all(self.ram, self.table.minus, lit),
        }
    }
}
