//! A value in binary fixed point, from which decimals come one at a time and exactly.

use super::{
    figure::{Figure, Room},
    fraction::{Fraction, LIMB_BITS},
    word::Word,
};

#[derive(Clone, Copy)]
pub struct Exact<W, F> {
    pub negative: bool,
    /// `W::LIMIT` or more if no row can show it.
    pub whole: W,
    pub fraction: F,
}

impl<W: Word, F: Fraction> Exact<W, F> {
    /// See `Decimal::rounded`.
    #[inline(always)]
    pub fn rounded(mut self, decimals: usize) -> Option<Figure<W>> {
        for _ in 0..decimals {
            if self.whole >= W::FULL {
                return None;
            }
            self.shift();
        }
        let digits = self.nearest();
        // The fraction has too few bits for further decimals.
        (decimals < W::DIGITS && digits < W::LIMIT)
            .then(|| Figure::new(self.negative, digits, decimals))
    }

    /// See `Decimal::closest`. Once the digits reach `precision`, any further ones are only the
    /// float's rounding error, and are left out.
    #[inline(always)]
    pub fn closest(mut self, room: Room, precision: Option<W>) -> Option<Figure<W>> {
        let mut too_long = W::from(1);
        for _ in 0..room.numerals(self.negative).min(W::DIGITS) {
            too_long = too_long * W::from(10);
        }
        let mut best = None;
        // The best figure's digits, with a zero for each decimal tried since. A later figure with
        // just these digits is the same value written longer.
        let mut same_value = W::ZERO;
        for decimals in 0..W::DIGITS {
            if precision.is_some_and(|precision| self.whole >= precision) {
                (self.whole, self.fraction) = (self.nearest(), F::ZERO);
            }
            let digits = self.nearest();
            if digits >= too_long {
                break;
            }
            if room.allows(decimals) && (best.is_none() || digits != same_value) {
                (best, same_value) = (Some((digits, decimals)), digits);
            }
            let is_exact = best.is_some() && self.fraction.is_zero() && digits == same_value;
            if is_exact || self.whole >= W::FULL {
                break;
            }
            self.shift();
            same_value = same_value * W::from(10);
        }
        best.map(|(digits, decimals)| Figure::new(self.negative, digits, decimals))
    }

    /// The nearest whole magnitude. A half goes up, and so away from zero.
    #[inline(always)]
    fn nearest(&self) -> W {
        self.whole + W::from(self.fraction.first_limb() >> (LIMB_BITS - 1))
    }

    /// Moves the next decimal into the whole part, which must be below `W::FULL`.
    #[inline(always)]
    fn shift(&mut self) {
        self.whole = self.whole * W::from(10) + W::from(self.fraction.pop_decimal());
    }
}
