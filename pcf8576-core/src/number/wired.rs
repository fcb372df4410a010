//! The row for any glass. It draws stroke by stroke.

use super::{
    row::{Figure, Fit, Row},
    word::Word,
};
use crate::{
    bit::UNWIRED,
    font::{Fonts, NUMERALS},
    glyph::Glyph,
    wiring::DigitWiring,
};

#[derive(Clone, Copy)]
pub struct Wired {
    pub digits: &'static [DigitWiring],
    /// The row has no minus electrode, so a minus takes a digit.
    pub minus_on_digit: bool,
}

impl<W: Word> Row<W> for Wired {
    #[inline(always)]
    fn fit(self, ram: &mut [u8], figure: Figure<W>, zero_pad: bool) -> Fit {
        let decimals = figure.decimals as usize;
        let width = self.digits.len() - usize::from(figure.negative && self.minus_on_digit);
        let limit =
            (0..width.min(W::DIGITS.into())).fold(W::from(1), |limit, _| limit * W::from(10));
        if figure.digits >= limit || (decimals != 0 && decimals >= width) {
            return Fit::TooLong;
        }
        let point = self.digits.iter().nth_back(decimals).map_or(UNWIRED, |digit| digit.point);
        // What a partial digit can show is learnt by drawing on it.
        let partial = self.digits.iter().any(|digit| digit.partial);
        let fits = (decimals == 0 || point != UNWIRED)
            && (!partial || self.spell(ram, figure, zero_pad, true));
        if fits { Fit::Yes } else { Fit::No }
    }

    #[inline(always)]
    fn draw(self, ram: &mut [u8], figure: Figure<W>, zero_pad: bool) {
        if figure.is_shown() {
            self.spell(ram, figure, zero_pad, false);
        } else {
            self.fill(ram, Glyph::G);
        }
    }
}

impl Wired {
    pub fn fill(self, ram: &mut [u8], glyph: Glyph) {
        for digit in self.digits {
            digit.draw(ram, glyph);
        }
    }

    /// Draws from the right, and says whether all could be drawn. A `trial` skips the whole digits.
    #[inline(never)]
    fn spell<W: Word>(
        self,
        ram: &mut [u8],
        figure: Figure<W>,
        zero_pad: bool,
        trial: bool,
    ) -> bool {
        let (mut rest, decimals) = (figure.digits, figure.decimals as usize);
        let mut minus = figure.below_zero() && self.minus_on_digit;
        let padded = if zero_pad { self.digits.len() - usize::from(minus) } else { 0 };
        let mut drawn = true;
        for (place, digit) in self.digits.iter().rev().enumerate() {
            let needed = place <= decimals || rest != W::from(0);
            let numeral = needed || place < padded;
            let mut glyph = Glyph::BLANK;
            if numeral {
                let strokes = NUMERALS.get(rest.pop_digit());
                glyph = Glyph::from_strokes(strokes.map_or(0, |&strokes| strokes));
            } else if core::mem::take(&mut minus) {
                glyph = Glyph::G;
            }
            if place == decimals && decimals != 0 {
                glyph |= Glyph::DP;
            }
            if digit.partial || !trial {
                // Padding that a partial digit cannot draw is no loss.
                drawn &= digit.draw(ram, glyph) || (numeral && !needed);
            }
        }
        drawn
    }

    /// As `spell`, in hexadecimal.
    pub fn spell_hex(self, ram: &mut [u8], fonts: &Fonts, mut rest: u32, zero_pad: bool) -> bool {
        let mut whole = true;
        for (place, digit) in self.digits.iter().rev().enumerate() {
            let leading = place > 0 && rest == 0;
            let character = match b"0123456789ABCDEF"[rest as usize % 16] {
                _ if leading && !zero_pad => ' ',
                numeral => numeral.into(),
            };
            let glyph = fonts.glyph(digit.strokes.len(), character).unwrap_or_default();
            whole &= digit.draw(ram, glyph) || leading;
            rest /= 16;
        }
        whole && rest == 0
    }
}
