//! A value in fixed point, from which decimals come one at a time and exactly.

use super::word::Word;

/// Ten times a limb, plus a carry, fits in 32 bits.
const LIMB_BITS: i32 = 28;
const LIMB_MASK: u32 = (1 << LIMB_BITS) - 1;

/// A sign, a whole part and `LIMBS` words of binary fraction, most significant first.
#[derive(Clone, Copy)]
pub struct Exact<W, const LIMBS: usize> {
    pub negative: bool,
    /// `W::LIMIT` or more if no row can show it.
    pub whole: W,
    fraction: [u32; LIMBS],
}

/// The significand of a float, with its leading one at the top.
pub trait Significand: Copy {
    const BITS: i32;

    /// The low bits of the whole part of `self * 2^power`.
    fn scale(self, power: i32) -> Self;

    fn widen(self) -> u64;
}

macro_rules! significand {
    ($($bits:ty),*) => {$(
        impl Significand for $bits {
            const BITS: i32 = <$bits>::BITS as i32;

            fn scale(self, power: i32) -> Self {
                let by = power.unsigned_abs();
                if power < 0 { self.unbounded_shr(by) } else { self.unbounded_shl(by) }
            }

            #[inline(always)]
            fn widen(self) -> u64 {
                self.into()
            }
        }
    )*};
}

significand!(u32, u64);

impl<W: Word, const LIMBS: usize> Exact<W, LIMBS> {
    #[inline(always)]
    pub fn integer(negative: bool, whole: W) -> Self {
        Self { negative, whole, fraction: [0; LIMBS] }
    }

    /// The value of a float whose leading one is worth `2^exponent`.
    ///
    /// The exponents of NaN and infinity make them too large, and those of zero and the subnormals
    /// make them vanish, so none needs a case of its own.
    #[inline(always)]
    pub fn float<S: Significand>(negative: bool, significand: S, exponent: i32) -> Self {
        let mut exact = Self::integer(negative, W::LIMIT);
        if exponent < W::BITS {
            let mut power = exponent + 1 - S::BITS;
            exact.whole = W::saturate(significand.scale(power).widen());
            for limb in &mut exact.fraction {
                power += LIMB_BITS;
                *limb = significand.scale(power).widen() as u32 & LIMB_MASK;
            }
        }
        exact
    }

    /// The nearest whole magnitude. A half goes up, and so away from zero.
    #[inline(always)]
    pub fn rounded(&self) -> W {
        self.whole + W::from(self.fraction.first().map_or(0, |limb| limb >> (LIMB_BITS - 1)))
    }

    /// Forgets the fraction, to the nearest.
    #[inline(always)]
    pub fn round(&mut self) {
        *self = Self::integer(self.negative, self.rounded());
    }

    #[inline(always)]
    pub fn is_whole(&self) -> bool {
        self.fraction.iter().fold(0, |any, limb| any | limb) == 0
    }

    /// Moves the next decimal into the whole part, which must be below `W::FULL`.
    #[inline(always)]
    pub fn shift(&mut self) {
        let mut carry = 0;
        for limb in self.fraction.iter_mut().rev() {
            let product = *limb * 10 + carry;
            (*limb, carry) = (product & LIMB_MASK, product >> LIMB_BITS);
        }
        self.whole = self.whole * W::from(10) + W::from(carry);
    }
}
