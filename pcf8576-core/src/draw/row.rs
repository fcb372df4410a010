//! A row of digits, or a window on one.

use super::patch::{BLANK, DASH, Patch};

/// The electrodes that a call rewrites. Affixes and `Number::digits` make a narrower row of a row.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Row {
    /// From the left.
    pub digits: &'static [Patch],
    /// The minus electrode, as a digit that draws only a dash.
    pub minus: Option<&'static Patch>,
}

impl Row {
    /// Draws one symbol on every digit, and puts the marks and the minus out.
    pub(crate) fn fill(&self, ram: &mut [u8], symbol: usize) {
        for digit in self.digits {
            digit.put(ram, symbol, BLANK);
        }
        if let Some(minus) = self.minus {
            minus.put(ram, BLANK, BLANK);
        }
    }

    /// For a call that shows all or nothing: draws dashes unless `shown`, which it hands back.
    #[inline(always)]
    pub(crate) fn or_dashes(&self, ram: &mut [u8], shown: bool) -> bool {
        if !shown {
            self.fill(ram, DASH);
        }
        shown
    }

    /// Parts so many digits at one side, or all that it has, from the rest. The rest keeps the minus.
    #[inline(always)]
    pub(crate) fn split(&self, count: usize, side: Side) -> (Self, Self) {
        let count = count.min(self.digits.len());
        let (own, rest) = match side {
            Side::Left => self.digits.split_at(count),
            Side::Right => {
                let (left, right) = self.digits.split_at(self.digits.len() - count);
                (right, left)
            }
        };
        (Self { digits: own, minus: None }, Self { digits: rest, ..*self })
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Left,
    Right,
}
