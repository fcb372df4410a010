//! The integers that hold a figure's numerals.

use core::ops::{Add, Mul};

/// `u32`, or `u64` where both the value and the row need it. Only such a firmware pays for 64-bit
/// arithmetic.
pub trait Word: Copy + Ord + From<u32> + Add<Output = Self> + Mul<Output = Self> {
    const ZERO: Self;
    /// How many numerals of a float it holds.
    const NUMERALS: usize;
    /// The first value with more. It stands for any float that is too large.
    const LIMIT: Self;

    /// `value`, or the greatest `Self` if that is less.
    fn saturate(value: u64) -> Self;

    /// Removes the last numeral. It uses no `/`, which on a small processor is a large and slow
    /// library call.
    fn pop_numeral(&mut self) -> usize;
}

impl Word for u32 {
    const ZERO: Self = 0;
    const NUMERALS: usize = 8;
    const LIMIT: Self = 10_u32.pow(8);

    fn saturate(value: u64) -> Self {
        value.min(Self::MAX.into()) as Self
    }

    fn pop_numeral(&mut self) -> usize {
        // In binary 0.8 is 0.110011001100…, and an eighth of that is a tenth. What the shifts drop leaves
        // it at most one too small.
        let mut tenth = (*self >> 1) + (*self >> 2);
        tenth += tenth >> 4;
        tenth += tenth >> 8;
        tenth += tenth >> 16;
        tenth >>= 3;
        tenth += u32::from(*self - tenth * 10 > 9);
        (core::mem::replace(self, tenth) - tenth * 10) as usize
    }
}

impl Word for u64 {
    const ZERO: Self = 0;
    const NUMERALS: usize = 19;
    const LIMIT: Self = 10_u64.pow(19);

    fn saturate(value: u64) -> Self {
        value
    }

    fn pop_numeral(&mut self) -> usize {
        // Long division, 16 bits at a time. The quotient shifts in as the dividend shifts out.
        let mut remainder = 0;
        for _ in 0..4 {
            let mut part = (remainder as u32) << 16 | (*self >> 48) as u32;
            remainder = part.pop_numeral();
            *self = *self << 16 | u64::from(part);
        }
        remainder
    }
}

#[cfg(test)]
mod tests {
    use super::Word;

    #[test]
    fn pop_numeral_divides_by_ten() {
        let sparse = (0..=u32::MAX).step_by(997);
        for value in (0..10_000_000).chain(sparse).chain(u32::MAX - 200_000..=u32::MAX) {
            let mut rest = value;
            let numeral = rest.pop_numeral();
            assert!(rest == value / 10 && numeral as u32 == value % 10, "{value}");
        }
        for value in (0..=u64::MAX).rev().step_by(184_467_440_737_097) {
            let mut rest = value;
            let numeral = rest.pop_numeral();
            assert!(rest == value / 10 && numeral as u64 == value % 10, "{value}");
        }
    }
}
