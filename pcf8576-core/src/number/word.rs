//! The integers that hold a number's digits.

use core::ops::{Add, Mul};

/// `u32` for rows of up to 7 digits and `u64` for wider ones, so that only firmware with a wide row
/// pays for 64-bit arithmetic.
pub trait Word: Copy + Ord + From<u32> + Add<Output = Self> + Mul<Output = Self> {
    /// How many digits of a value it holds.
    const DIGITS: u8;
    /// The first value with that many digits.
    const FULL: Self;
    /// The first value with more, which stands for anything too large.
    const LIMIT: Self;
    /// Stands for no value. Multiplied by ten for each decimal, it wraps but stays above `LIMIT`.
    const NONE: Self;
    /// Every value below `LIMIT` has at most this many bits.
    const BITS: i32;

    /// `value`, or `LIMIT` if that is less.
    fn saturate(value: u64) -> Self;

    fn narrow(self) -> u32;

    fn wrapping_times_ten(self) -> Self;

    /// Whether one more digit would overflow a value of at most `LIMIT`.
    fn would_overflow(self) -> bool;

    /// Removes the last decimal digit of a value below `LIMIT`. It uses no `/`, which on a
    /// Cortex-M0 is a large and slow library call.
    fn pop_digit(&mut self) -> usize;
}

impl Word for u32 {
    const DIGITS: u8 = 7;
    const FULL: Self = 10_u32.pow(6);
    const LIMIT: Self = 10_u32.pow(7);
    const NONE: Self = Self::MAX;
    const BITS: i32 = 24;

    #[inline(always)]
    fn would_overflow(self) -> bool {
        false
    }

    #[inline(always)]
    fn wrapping_times_ten(self) -> Self {
        self.wrapping_mul(10)
    }

    #[inline(always)]
    fn saturate(value: u64) -> Self {
        value.min(Self::LIMIT.into()) as Self
    }

    #[inline(always)]
    fn narrow(self) -> u32 {
        self
    }

    #[inline(always)]
    fn pop_digit(&mut self) -> usize {
        // Each 65,536 is ten times 6,553 and 6 more. What is then left is small enough for one
        // product to give its tenth.
        let high = *self >> 16;
        let rest = *self - high * 65_530;
        let tenth = (rest * 52_429) >> 19;
        *self = high * 6_553 + tenth;
        (rest - tenth * 10) as usize
    }
}

impl Word for u64 {
    const DIGITS: u8 = 19;
    const FULL: Self = 10_u64.pow(18);
    const LIMIT: Self = 10_u64.pow(19);
    const NONE: Self = Self::MAX;
    const BITS: i32 = 64;

    #[inline(always)]
    fn would_overflow(self) -> bool {
        self >= Self::FULL
    }

    #[inline(always)]
    fn wrapping_times_ten(self) -> Self {
        self.wrapping_mul(10)
    }

    #[inline(always)]
    fn saturate(value: u64) -> Self {
        value.min(Self::LIMIT)
    }

    #[inline(always)]
    fn narrow(self) -> u32 {
        u32::saturate(self)
    }

    fn pop_digit(&mut self) -> usize {
        // Long division, a bit at a time. The quotient shifts in as the dividend shifts out.
        let mut remainder = 0;
        for _ in 0..Self::BITS {
            remainder = remainder << 1 | (*self >> 63) as usize;
            *self <<= 1;
            if remainder >= 10 {
                remainder -= 10;
                *self |= 1;
            }
        }
        remainder
    }
}

#[cfg(test)]
mod tests {
    use super::Word;

    #[test]
    fn pop_digit_divides_every_narrow_value() {
        for value in 0..u32::LIMIT {
            let mut rest = value;
            let digit = rest.pop_digit();
            assert!(rest == value / 10 && digit as u32 == value % 10, "{value}");
        }
    }
}
