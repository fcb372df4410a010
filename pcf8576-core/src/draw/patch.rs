//! A digit's electrodes, byte by byte, and the few shapes that numbers are made of.

use core::iter;

/// A symbol is an index into this. The first ten are the numerals themselves.
pub const SYMBOLS: [char; 15] =
    ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '-', ' ', '0', '.', ':'];
/// The one after the numerals.
pub const DASH: usize = 10;
pub const BLANK: usize = 11;
/// A zero that only pads, so that a digit that cannot draw it loses nothing.
pub const PADDING: usize = 12;
pub const POINT: usize = 13;
pub const COLON: usize = 14;

/// A digit's electrodes in one byte of the frame. Its first patch stands for the whole digit.
#[derive(Debug)]
#[doc(hidden)]
pub struct Patch {
    /// It may light bits outside `mask`, for the other patches that share it.
    pub pattern: &'static Pattern,
    pub next: Option<&'static Patch>,
    /// How many bytes it lies after the patch before, or after the frame's start. So digits that are
    /// wired alike share all their patches but the first.
    pub offset: u16,
    pub mask: u8,
    /// The digit has a point that may start a figure's decimals. Only its first patch says so.
    pub has_decimal_point: bool,
}

/// The bits of a byte that light each symbol.
#[derive(Debug, PartialEq)]
#[repr(C)]
#[doc(hidden)]
pub struct Pattern {
    /// One that the digit cannot draw exactly lights nothing. With 16, an index needs no bounds check.
    pub symbols: [u8; 16],
    /// Bit `n` is set if the digit cannot draw numeral `n`, and bit `DASH` for the dash.
    pub lacks: u16,
    /// Its entry in the row's lettering.
    pub index: u16,
}

impl Patch {
    /// Each patch of the digit, with the index of its byte.
    #[inline(always)]
    pub(super) fn patches(&self) -> impl Iterator<Item = (usize, &Self)> {
        let (mut index, mut next) = (0, Some(self));
        iter::from_fn(move || {
            let patch = next?;
            (index, next) = (index + usize::from(patch.offset), patch.next);
            Some((index, patch))
        })
    }

    /// Whether the digit cannot draw a numeral or the dash.
    pub(crate) fn lacks(&self, symbol: usize) -> bool {
        u32::from(self.pattern.lacks) >> (symbol % 16) & 1 != 0
    }

    /// The bits that light a symbol, and perhaps some outside the mask.
    pub(super) fn bits(&self, symbol: usize) -> u8 {
        self.pattern.symbols[symbol % 16]
    }

    /// Rewrites the digit with a symbol and a mark. Either may be `BLANK`.
    pub(crate) fn put(&self, ram: &mut [u8], symbol: usize, mark: usize) {
        // Every number spends most of its time here, and `patches` makes a slower loop.
        let (mut index, mut patch) = (0, self);
        loop {
            index += usize::from(patch.offset);
            if let Some(byte) = ram.get_mut(index) {
                *byte = *byte & !patch.mask | (patch.bits(symbol) | patch.bits(mark)) & patch.mask;
            }
            let Some(next) = patch.next else { break };
            patch = next;
        }
    }

    /// Lights a mark beside what the digit shows, and says whether it has one.
    pub(super) fn light(&self, ram: &mut [u8], mark: usize) -> bool {
        let mut lit = 0;
        for (index, patch) in self.patches() {
            let bits = patch.bits(mark) & patch.mask;
            lit |= bits;
            if let Some(byte) = ram.get_mut(index) {
                *byte |= bits;
            }
        }
        lit != 0
    }
}
