//! The row for any glass. It draws stroke by stroke.

use super::{
    row::{Figure, Fit, Row},
    word::Word,
};
use crate::{
    bit::UNWIRED,
    font::NUMERALS,
    glyph::Glyph,
    wiring::{DigitWiring, fill},
};

/// A row of any digits.
#[derive(Debug)]
pub struct Wired {
    /// Left to right.
    digits: &'static [DigitWiring],
    /// For a positive number and for a negative one, the first value with too many digits.
    limits: [u64; 2],
    /// Likewise, bit `n` is set if it can have `n` decimals.
    decimals: [u32; 2],
    minus_on_digit: bool,
    has_partial: bool,
}

impl Wired {
    /// `minus_on_digit` says that the row has no minus electrode.
    pub const fn new(digits: &'static [DigitWiring], minus_on_digit: bool) -> Self {
        let mut row =
            Self { digits, limits: [1; 2], decimals: [1; 2], minus_on_digit, has_partial: false };
        let mut place = 0;
        while place < digits.len() {
            let digit = &digits[digits.len() - 1 - place];
            row.has_partial |= digit.partial;
            let mut sign = 0;
            while sign < 2 && place < u64::DIGITS as usize {
                if sign == 0 || !minus_on_digit || place + 1 < digits.len() {
                    row.limits[sign] *= 10;
                    row.decimals[sign] |= ((digit.point != UNWIRED) as u32) << place;
                }
                sign += 1;
            }
            place += 1;
        }
        row
    }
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
