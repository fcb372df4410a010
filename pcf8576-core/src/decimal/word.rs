//! The integers that hold a figure's digits.

use core::ops::{Add, Mul};

/// `u32`, or `u64` where both the value and the row need it. Only such a firmware pays for 64-bit
/// arithmetic.
pub trait Word: Copy + Ord + From<u32> + Add<Output = Self> + Mul<Output = Self> {
    const ZERO: Self;
    /// How many digits of a float it holds.
    const DIGITS: usize;
    /// The first value with that many digits, which has no room for another.
    const FULL: Self;
    /// The first value with more. It stands for any float that is too large.
    const LIMIT: Self;
    /// Every value below `LIMIT` has at most this many bits.
    const BITS: i32;

    /// `value`, or the greatest `Self` if that is less.
    fn saturate(value: u64) -> Self;

    /// Removes the last decimal digit. It uses no `/`, which on a Cortex-M0 is a large and slow
    /// library call.
    fn pop_digit(&mut self) -> usize;
}

impl Word for u32 {
    const ZERO: Self = 0;
    const DIGITS: usize = 8;
    const FULL: Self = 10_u32.pow(7);
    const LIMIT: Self = 10_u32.pow(8);
    const BITS: i32 = 27;

    #[inline(always)]
    fn saturate(value: u64) -> Self {
        value.min(Self::MAX.into()) as Self
    }

    #[inline(always)]
    fn pop_digit(&mut self) -> usize {
        // The product is a tenth of any value below 2^16. From a larger one, each 2^16 first gives
        // its 6,553 whole tens.
        let (mut rest, mut tens) = (*self, 0);
        while rest >> 16 != 0 {
            let more = (rest >> 16) * 6_553;
            (rest, tens) = (rest - more * 10, tens + more);
        }
        let tenth = (rest * 52_429) >> 19;
        *self = tens + tenth;
        (rest - tenth * 10) as usize
    }
}

impl Word for u64 {
    const ZERO: Self = 0;
    const DIGITS: usize = 19;
    const FULL: Self = 10_u64.pow(18);
    const LIMIT: Self = 10_u64.pow(19);
    const BITS: i32 = 64;

    #[inline(always)]
    fn saturate(value: u64) -> Self {
        value
    }

    fn pop_digit(&mut self) -> usize {
        // Long division, 16 bits at a time. The quotient shifts in as the dividend shifts out.
        let mut remainder = 0;
        for _ in 0..4 {
            let mut part = (remainder as u32) << 16 | (*self >> 48) as u32;
            remainder = part.pop_digit();
            *self = *self << 16 | u64::from(part);
        }
        remainder
    }
}

#[cfg(test)]
mod tests {
    use super::Word;

    #[test]
    fn pop_digit_divides_by_ten() {
        let sparse = (0..=u32::MAX).step_by(997);
        for value in (0..10_000_000).chain(sparse).chain(u32::MAX - 200_000..=u32::MAX) {
            let mut rest = value;
            let digit = rest.pop_digit();
            assert!(rest == value / 10 && digit as u32 == value % 10, "{value}");
        }
        for value in (0..=u64::MAX).rev().step_by(184_467_440_737_097) {
            let mut rest = value;
            let digit = rest.pop_digit();
            assert!(rest == value / 10 && digit as u64 == value % 10, "{value}");
        }
    }
}
