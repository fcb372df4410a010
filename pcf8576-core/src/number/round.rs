//! Which decimals of a value a row shows.

use super::{
    exact::Exact,
    spell::{Figure, Row},
    word::Word,
};

#[derive(Clone, Copy, Debug)]
pub struct Format {
    /// `None` is as many as fit.
    pub decimals: Option<u8>,
    pub zero_pad: bool,
}

impl Format {
    pub const PLAIN: Self = Self { decimals: None, zero_pad: false };
}

/// The value to exactly that many decimals, if the row can show it.
#[inline(always)]
pub fn fixed<W: Word, const LIMBS: usize>(
    row: &mut impl Row<W>,
    mut value: Exact<W, LIMBS>,
    decimals: u8,
) -> Option<Figure<W>> {
    if decimals >= W::DIGITS {
        return None;
    }
    for _ in 0..decimals {
        if value.whole >= W::FULL {
            return None;
        }
        value.shift();
    }
    let figure = Figure { negative: value.negative, digits: value.rounded(), decimals };
    row.fits(figure).then_some(figure)
}

/// The value to the most decimals that the row can show, less the trailing zeros that it can drop.
///
/// Once the digits reach `precision`, the rest are the float's rounding error, and are left out.
#[inline(always)]
pub fn closest<W: Word, const LIMBS: usize>(
    row: &mut impl Row<W>,
    mut value: Exact<W, LIMBS>,
    precision: Option<W>,
) -> Option<Figure<W>> {
    let mut best = None;
    // The best so far with a zero for each decimal since. The same digits again would say no more.
    let mut padded = None;
    for decimals in 0..W::DIGITS {
        if precision.is_some_and(|precision| value.whole >= precision) {
            value.round();
        }
        let figure = Figure { negative: value.negative, digits: value.rounded(), decimals };
        if padded != Some(figure.digits) && row.fits(figure) {
            (best, padded) = (Some(figure), Some(figure.digits));
        }
        if value.whole >= W::FULL || (value.is_whole() && padded == Some(value.whole)) {
            break;
        }
        value.shift();
        padded = padded.map(|digits| digits * W::from(10));
    }
    best
}
