//! A value in decimal fixed point, and how it is rounded. A half goes away from zero.

use super::{figure::Figure, word::Word};

/// An integer whose last `decimals` numerals lie after the point.
#[derive(Clone, Copy, Debug)]
pub struct Fixed<W> {
    pub magnitude: W,
    pub negative: bool,
    pub decimals: u8,
    /// The decimal that follows in the float from which it was cut, near enough to round by.
    pub next: u8,
    /// Any decimals after so many are only a float's own rounding error.
    pub meaningful: u8,
}

impl<W: Word> Fixed<W> {
    #[inline(always)]
    pub fn new(negative: bool, magnitude: W, decimals: u8) -> Self {
        Self { magnitude, negative, decimals, next: 0, meaningful: decimals }
    }

    /// Rounds it to so many decimals. Trailing zeros then go, as long as more than `kept` are left.
    pub fn rounded(&self, mut decimals: usize, kept: usize) -> Figure<W> {
        // The last numeral to go is the one that decides.
        let (mut numerals, mut own) = (self.magnitude, usize::from(self.decimals));
        let mut dropped = usize::from(self.next);
        while own > decimals {
            (dropped, own) = (numerals.pop_numeral(), own - 1);
        }
        if dropped >= 5 {
            numerals = numerals + W::from(1);
        }
        let mut shorter = numerals;
        while decimals > kept && (decimals > own || shorter.pop_numeral() == 0) {
            (numerals, decimals) = (shorter, decimals - 1);
        }
        let zeros = decimals.saturating_sub(own);
        Figure { zeros, ..Figure::new(self.negative, numerals, decimals) }
    }
}
