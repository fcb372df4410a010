//! What rounding and drawing have in common.

use super::word::Word;

/// `digits`, with the last `decimals` of them after the point.
#[derive(Clone, Copy)]
pub struct Figure<W> {
    /// The sign before rounding.
    pub negative: bool,
    pub digits: W,
    pub decimals: u32,
}

impl<W: Word> Figure<W> {
    /// What a row shows when nothing fits.
    pub const DASHES: Self = Self { negative: false, digits: W::NONE, decimals: 0 };

    #[inline(always)]
    pub fn is_shown(&self) -> bool {
        self.digits != W::NONE
    }

    /// There is no -0.
    #[inline(always)]
    pub fn below_zero(&self) -> bool {
        self.negative && self.digits != W::from(0)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Fit {
    Yes,
    No,
    /// No, and nor would the same value with more decimals.
    TooLong,
}

/// The wiring of a row of digits that can show figures.
pub trait Row<W>: Copy {
    /// Whether the row can show it. Finding out may draw on the row.
    fn fit(self, ram: &mut [u8], figure: Figure<W>, zero_pad: bool) -> Fit;

    /// Shows a figure that fits, or dashes.
    fn draw(self, ram: &mut [u8], figure: Figure<W>, zero_pad: bool);
}
