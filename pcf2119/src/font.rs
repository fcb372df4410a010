//! The glyphs that bars are made of, and the slots that hold them.
//!
//! Slots 4 to 8 hold the widths 1 to 5, and slots 8 to 15 the heights 8 to 1, so the two fonts share
//! the full block. On a controller with 8 slots these numbers wrap, and the fonts take turns.

use crate::Glyph;

/// The glyphs of one kind of bar.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Font {
    Horizontal = 0b01,
    Vertical = 0b10,
}

impl Font {
    /// The lowest slot that a bar may use, on a controller with this many.
    pub(crate) fn first_slot(slots: u8) -> usize {
        if slots >= 16 { 4 } else { 0 }
    }

    /// This font's bit in the byte that records which fonts are loaded.
    pub(crate) fn bit(self) -> u8 {
        self as u8
    }

    pub(crate) fn pixels_per_cell(self) -> u8 {
        match self {
            Self::Horizontal => 5,
            Self::Vertical => 8,
        }
    }

    /// Where the glyph with `lit` columns or lines is kept.
    pub(crate) fn slot(self, lit: u8, slots: u8) -> u8 {
        let slot = match self {
            Self::Horizontal => 3 + lit,
            Self::Vertical => 16 - lit,
        };
        if slots >= 16 { slot } else { slot % 8 }
    }

    /// The glyphs with 1, 2, … columns or lines lit.
    pub(crate) fn glyphs(self) -> &'static [Glyph] {
        match self {
            Self::Horizontal => &WIDTHS,
            Self::Vertical => &HEIGHTS,
        }
    }
}

const WIDTHS: [Glyph; 5] = [wide(1), wide(2), wide(3), wide(4), wide(5)];
const HEIGHTS: [Glyph; 8] =
    [high(1), high(2), high(3), high(4), high(5), high(6), high(7), high(8)];

const fn wide(columns: u8) -> Glyph {
    Glyph::from_lines([0x1F << (5 - columns); 8])
}

const fn high(lines: u8) -> Glyph {
    Glyph::from_lines((u64::MAX >> (64 - 8 * lines)).to_be_bytes())
}
