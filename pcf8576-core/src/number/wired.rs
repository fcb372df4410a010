//! The row for any glass. It draws stroke by stroke, and learns what fits by drawing it.

use super::{
    spell::{Figure, MINUS, Row, Spelling, Style},
    word::Word,
};
use crate::{
    font::{Fonts, NUMERALS},
    glyph::{Glyph, glyph_from_bits},
    wiring::DigitWiring,
};

pub struct Wired<'a> {
    pub ram: &'a mut [u8],
    pub digits: &'static [DigitWiring],
    pub style: Style,
}

impl<W: Word> Row<W> for Wired<'_> {
    #[inline(always)]
    fn fits(&mut self, figure: Figure<W>) -> bool {
        figure.digits < W::LIMIT && self.spell(Some(figure))
    }

    #[inline(always)]
    fn draw(&mut self, figure: Option<Figure<W>>) {
        self.spell(figure);
    }
}

impl Wired<'_> {
    /// Draws what it can, and says whether that was all of it.
    fn spell<W: Word>(&mut self, figure: Option<Figure<W>>) -> bool {
        let decimals = figure.map_or(0, |figure| usize::from(figure.decimals));
        let mut spelling = Spelling::new(figure, self.digits.len(), self.style);
        let mut whole = true;
        for (place, digit) in self.digits.iter().rev().enumerate() {
            let leading = place > decimals && !spelling.has_digits();
            let symbol = spelling.next();
            let mut glyph = match NUMERALS.get(usize::from(symbol)) {
                Some(&strokes) => glyph_from_bits(strokes.into()),
                None if symbol == MINUS => Glyph::G,
                None => Glyph::BLANK,
            };
            if place == decimals && decimals != 0 {
                glyph |= Glyph::DP;
            }
            // Padding that a partial digit cannot draw is no loss.
            whole &= digit.draw(self.ram, glyph) || (leading && symbol == 0);
        }
        whole && spelling.is_done()
    }

    /// As `spell`, in hexadecimal.
    pub fn spell_hex(&mut self, fonts: &Fonts, mut rest: u32) -> bool {
        let mut whole = true;
        for (place, digit) in self.digits.iter().rev().enumerate() {
            let leading = place > 0 && rest == 0;
            let character = match b"0123456789ABCDEF"[rest as usize % 16] {
                _ if leading && !self.style.zero_pad => ' ',
                numeral => numeral.into(),
            };
            let glyph = fonts.glyph(digit.strokes.len(), character).unwrap_or_default();
            whole &= digit.draw(self.ram, glyph) || leading;
            rest /= 16;
        }
        whole && rest == 0
    }
}
