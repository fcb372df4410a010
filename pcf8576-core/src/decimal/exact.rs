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
    /// A float gets 32 bits only on a row that they can fill, so only 64 bits can be too few.
    const MAY_RUN_OUT: bool = W::BITS > 32;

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
        (!Self::MAY_RUN_OUT || (decimals < W::DIGITS && digits < W::LIMIT))
            .then(|| Figure::new(self.negative, digits, decimals))
    }

    /// See `Decimal::closest`. Once the digits reach `precision`, any further ones are only the
    /// float's rounding error, and are left out.
    #[inline(always)]
    pub fn closest(
        mut self,
        room: Room,
        precision: Option<W>,
        mut can_draw: impl FnMut(Figure<W>) -> bool,
    ) -> Option<Figure<W>> {
        let numerals = room.numerals(self.negative);
        let numerals = if Self::MAY_RUN_OUT { numerals.min(W::DIGITS) } else { numerals };
        let too_long = (0..numerals).fold(W::from(1), |power, _| power * W::from(10));
        let mut best = (self.nearest(), 0);
        if best.0 >= too_long {
            return None;
        }
        let mut found = can_draw(Figure::new(self.negative, best.0, 0));
        // The best figure's digits, with a zero for each decimal tried since. A later figure with
        // just these digits is the same value written longer.
        let mut same_value = best.0;
        let mut decimals = 0;
        while decimals + 1 < numerals {
            decimals += 1;
            if precision.is_some_and(|precision| self.whole >= precision) {
                (self.whole, self.fraction) = (self.nearest(), F::ZERO);
            }
            if (found && self.fraction.is_zero() && self.whole == same_value)
                || (Self::MAY_RUN_OUT && self.whole >= W::FULL)
            {
                break;
            }
            self.shift();
            same_value = same_value * W::from(10);
            let digits = self.nearest();
            if digits >= too_long {
                break;
            }
            if (digits != same_value || !found)
                && room.allows(decimals)
                && can_draw(Figure::new(self.negative, digits, decimals))
            {
                (best, same_value, found) = ((digits, decimals), digits, true);
            }
        }
        found.then(|| Figure::new(self.negative, best.0, best.1))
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
