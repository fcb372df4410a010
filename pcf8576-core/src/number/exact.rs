//! A value in fixed point, from which decimals come one at a time and exactly.

use super::{
    fraction::{Fraction, LIMB_BITS, LIMB_MASK},
    word::Word,
};

/// A sign, a whole part and a binary fraction.
#[derive(Clone, Copy)]
pub struct Exact<W, F> {
    pub negative: bool,
    /// `W::LIMIT` or more if no row can show it.
    pub whole: W,
    fraction: F,
}

/// The low bits of the whole part of `significand * 2^power`.
fn scale(significand: u64, power: i32) -> u64 {
    let by = power.unsigned_abs();
    if power < 0 { significand.unbounded_shr(by) } else { significand.unbounded_shl(by) }
}

impl<W: Word, const LIMBS: usize> Exact<W, [u32; LIMBS]> {
    /// The value of a float whose leading one, at the top of `significand`, is worth `2^exponent`.
    ///
    /// The exponents of NaN and infinity make them too large, and those of zero and the subnormals
    /// make them vanish, so none needs a case of its own.
    #[inline(always)]
    pub fn float(negative: bool, significand: u64, exponent: i32) -> Self {
        let mut exact = Self::integer(negative, W::LIMIT);
        if exponent < W::BITS {
            let mut power = exponent - 63;
            exact.whole = W::saturate(scale(significand, power));
            for limb in &mut exact.fraction {
                power += LIMB_BITS;
                *limb = scale(significand, power) as u32 & LIMB_MASK;
            }
        }
        exact
    }
}

impl Exact<u32, (u32, u32)> {
    /// As `float`, for the commonest case. The 24 bits reach into two words at most.
    #[inline(always)]
    pub fn narrow_f32(negative: bool, significand: u32, exponent: i32) -> Self {
        // Beyond these, every value is as much too large, or rounds to zero as surely.
        let exponent = exponent.clamp(-LIMB_BITS, 30);
        let by = if exponent < 0 { 3 - exponent } else { 31 - exponent };
        let (upper, lower) = (significand >> by, significand << (32 - by) >> 4);
        let (whole, high, low) = if exponent < 0 { (0, upper, lower) } else { (upper, lower, 0) };
        Self { negative, whole, fraction: (high, low) }
    }
}

impl<W: Word, F: Fraction> Exact<W, F> {
    #[inline(always)]
    pub fn integer(negative: bool, whole: W) -> Self {
        Self { negative, whole, fraction: F::ZERO }
    }

    /// The nearest whole magnitude. A half goes up, and so away from zero.
    #[inline(always)]
    pub fn rounded(&self) -> W {
        self.whole + W::from(self.fraction.first_limb() >> (LIMB_BITS - 1))
    }

    /// Forgets the fraction, to the nearest.
    #[inline(always)]
    pub fn round(&mut self) {
        *self = Self::integer(self.negative, self.rounded());
    }

    #[inline(always)]
    pub fn is_whole(&self) -> bool {
        self.fraction.is_zero()
    }

    /// Moves the next decimal into the whole part, which must have room for it.
    #[inline(always)]
    pub fn shift(&mut self) {
        self.whole = self.whole * W::from(10) + W::from(self.fraction.pop_decimal());
    }
}
