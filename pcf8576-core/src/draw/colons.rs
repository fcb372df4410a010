//! Colons that share an electrode, as a clock's often do. To light one is to light the other, so a
//! call counts them afterwards, to learn whether the glass shows just what it asked.

use super::{patch::Patch, row::Row};
use crate::frame::bit::{self, Bit};

/// Only a row with such colons has this, and so only its firmware links the counting.
pub type SharedColons = Option<&'static Colons>;

#[derive(Debug)]
#[doc(hidden)]
pub struct Colons {
    /// The two dots of each colon of the whole row, or its one dot twice.
    dots: &'static [[Bit; 2]],
    count: fn(&Self, &[u8], &Row) -> usize,
}

impl Colons {
    pub const fn new(dots: &'static [[Bit; 2]]) -> Self {
        Self { dots, count: Self::count_lit_by }
    }

    /// How many colons the digits of `window` light, among them or elsewhere in the row.
    fn count_lit_by(&self, ram: &[u8], window: &Row) -> usize {
        let is_own = |dot| {
            let (byte, mask) = bit::byte_and_mask(dot);
            let mut patches = window.digits.iter().flat_map(Patch::patches);
            patches.any(|(index, patch)| index == byte.into() && patch.mask & mask != 0)
        };
        let mut lit = 0;
        for &[upper, lower] in self.dots {
            lit += usize::from(
                bit::get(ram, upper) && bit::get(ram, lower) && (is_own(upper) || is_own(lower)),
            );
        }
        lit
    }
}

/// Whether the row lights just so many colons.
pub fn are_just(asked: usize, ram: &[u8], row: &Row, colons: SharedColons) -> bool {
    match colons {
        Some(colons) => (colons.count)(colons, ram, row) == asked,
        None => true,
    }
}
