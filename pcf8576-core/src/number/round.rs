//! Which decimals of a value a row shows.

use super::{
    exact::Exact,
    fraction::Fraction,
    row::{Figure, Fit},
    word::Word,
};

#[derive(Clone, Copy, Debug)]
pub struct Format {
    pub places: Places,
    pub zero_pad: bool,
}

/// How many decimals to show.
#[derive(Clone, Copy, Debug)]
pub enum Places {
    /// As many as fit.
    Most,
    Exactly(u8),
    /// The value is an integer whose last digits are those decimals.
    Implied(u8),
}

impl Format {
    pub const PLAIN: Self = Self { places: Places::Most, zero_pad: false };
}

/// The figure that a row shows for a value. `fit` asks the row.
#[inline(always)]
pub fn figure<W: Word, F: Fraction>(
    mut value: Exact<W, F>,
    places: Places,
    precision: Option<W>,
    mut fit: impl FnMut(Figure<W>) -> Fit,
) -> Figure<W> {
    let (decimals, shifts) = match places {
        Places::Most => return closest(value, precision, fit),
        Places::Exactly(decimals) => (decimals, decimals),
        Places::Implied(decimals) => (decimals, 0),
    };
    for _ in 0..shifts {
        if value.whole >= W::FULL {
            return Figure::DASHES;
        }
        value.shift();
    }
    let digits = value.rounded();
    // A value that rounds to zero needs no room for a minus.
    let negative = value.negative && digits != W::from(0);
    let figure = Figure { negative, digits, decimals: decimals.into() };
    if decimals < W::DIGITS && fit(figure) == Fit::Yes { figure } else { Figure::DASHES }
}

/// The value to the most decimals that fit, less the trailing zeros that the row can drop.
///
/// Once the digits reach `precision`, the rest are the float's rounding error, and are left out.
#[inline(always)]
fn closest<W: Word, F: Fraction>(
    mut value: Exact<W, F>,
    precision: Option<W>,
    mut fit: impl FnMut(Figure<W>) -> Fit,
) -> Figure<W> {
    let mut best = Figure { negative: value.negative, ..Figure::DASHES };
    // The best digits so far with a zero for each decimal since. The same again would say no more.
    let mut padded = best.digits;
    for decimals in 0..W::DIGITS.into() {
        if precision.is_some_and(|precision| value.whole >= precision) {
            value.round();
        }
        let figure = Figure { digits: value.rounded(), decimals, ..best };
        match fit(figure) {
            Fit::TooLong => break,
            Fit::Yes if figure.digits != padded => (best, padded) = (figure, figure.digits),
            _ => {}
        }
        if (value.is_whole() && figure.digits == padded) || value.whole.would_overflow() {
            break;
        }
        value.shift();
        padded = padded.wrapping_times_ten();
    }
    best
}
