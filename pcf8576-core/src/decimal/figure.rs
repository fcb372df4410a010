//! What rounding hands to drawing.

use super::word::Word;

/// A rounded value: -21.5 has the `numerals` 215 and one decimal.
#[derive(Clone, Copy, Debug)]
pub struct Figure<W> {
    pub numerals: W,
    /// How many zeros follow them. An integer gets its decimals so, and cannot overflow.
    pub zeros: usize,
    /// How many numerals and zeros lie after the point.
    pub decimals: usize,
    /// So many numerals must be drawn, with zeros at the left if it has fewer.
    pub least: usize,
    pub negative: bool,
}

impl<W: Word> Figure<W> {
    /// A zero before the point need not be drawn, as on a meter whose first digit draws only a 1.
    #[inline(always)]
    pub fn new(negative: bool, numerals: W, decimals: usize) -> Self {
        Self { numerals, zeros: 0, decimals, least: decimals.max(1), negative }
    }
}
