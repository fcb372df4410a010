//! The row for any glass. It draws stroke by stroke.

use super::{
    row::{Figure, Fit, Row},
    word::Word,
};
use crate::{
    font::NUMERALS,
    font::glyph::Glyph,
    wiring::{DigitWiring, fill},
};

/// The most digits of a value that any row shows.
pub const MAX_DIGITS: usize = <u64 as Word>::DIGITS as usize;

/// A row of any digits.
#[derive(Debug)]
#[doc(hidden)]
pub struct Wired {
    /// Left to right.
    pub digits: &'static [DigitWiring],
    /// For a positive number and for a negative one, the first value with too many digits.
    pub limits: [u64; 2],
    /// Likewise, bit `n` is set if it can have `n` decimals.
    pub decimals: [u32; 2],
    /// The row has no minus electrode, so a minus takes a digit.
    pub minus_on_digit: bool,
    pub has_partial: bool,
}

impl<W: Word> Row<W> for &Wired {
    #[inline(always)]
    fn fit(self, ram: &mut [u8], figure: Figure<W>, zero_pad: bool) -> Fit {
        let sign = usize::from(figure.negative);
        if figure.digits >= W::saturate(self.limits[sign]) {
            return Fit::TooLong;
        }
        // What a partial digit can show is learnt by drawing on it.
        let fits = self.decimals[sign] >> figure.decimals & 1 != 0
            && (!self.has_partial || self.spell(ram, figure, zero_pad, true));
        if fits { Fit::Yes } else { Fit::No }
    }

    #[inline(always)]
    fn draw(self, ram: &mut [u8], figure: Figure<W>, zero_pad: bool) {
        if figure.is_shown() {
            self.spell(ram, figure, zero_pad, false);
        } else {
            fill(ram, self.digits, Glyph::G);
        }
    }
}

impl Wired {
    /// Draws from the right, and says whether all could be drawn. A `trial` skips the whole digits.
    #[inline(never)]
    fn spell<W: Word>(
        &self,
        ram: &mut [u8],
        figure: Figure<W>,
        zero_pad: bool,
        trial: bool,
    ) -> bool {
        let (mut rest, decimals) = (figure.digits, figure.decimals as usize);
        let mut minus = figure.below_zero() && self.minus_on_digit;
        let padded = if zero_pad { self.digits.len() - usize::from(minus) } else { 0 };
        let point = if decimals == 0 { usize::MAX } else { decimals };
        let mut drawn = true;
        for (place, digit) in self.digits.iter().rev().enumerate() {
            let needed = place <= decimals || rest != W::from(0);
            let numeral = needed || place < padded;
            let mut glyph = if place == point { Glyph::DP } else { Glyph::BLANK };
            if numeral {
                let strokes = NUMERALS.get(rest.pop_digit());
                glyph |= Glyph::from_strokes(strokes.map_or(0, |&strokes| strokes));
            } else if core::mem::take(&mut minus) {
                glyph |= Glyph::G;
            }
            if digit.partial {
                // Padding that a partial digit cannot draw is no loss.
                drawn &= digit.draw(ram, glyph) || (numeral && !needed);
            } else if !trial {
                digit.put(ram, glyph);
            }
        }
        drawn
    }
}
