//! Glyphs on blank digits.

use super::{
    colons::{self, SharedColons},
    digit::{Lettering, Shows, can_draw},
    patch::{BLANK, Patch},
    row::Row,
};
use crate::font::{self, glyph::Glyph};

/// Lights glyphs. It puts nothing out, so a colon that two digits share stays lit.
pub struct Pen<'a> {
    pub ram: &'a mut [u8],
    shows: &'a [Shows],
    /// How many colons it has drawn.
    pub colons: usize,
}

impl<'a> Pen<'a> {
    #[inline(always)]
    pub fn new(ram: &'a mut [u8], shows: &'a [Shows]) -> Self {
        Self { ram, shows, colons: 0 }
    }

    /// Whether a digit can draw just the strokes of a glyph.
    pub fn can_draw(&self, digit: &Patch, glyph: Glyph) -> bool {
        let Some(shows) = self.shows.get(usize::from(digit.pattern.index)) else { return false };
        can_draw(shows.ties, glyph)
    }

    /// Draws some strokes, or else one mark, and says whether it could. It draws strokes exactly or not
    /// at all, since a near miss would read as another character.
    pub fn draw(&mut self, digit: &Patch, glyph: Glyph) -> bool {
        if !self.can_draw(digit, glyph) {
            return false;
        }
        let mut lit = 0;
        for (index, patch) in digit.patches() {
            let Some(shows) = self.shows.get(usize::from(patch.pattern.index)) else { break };
            let mut bits = 0;
            for shows in &shows.bits {
                bits = bits << 1 | u8::from(shows & glyph.bits() != 0);
            }
            bits &= patch.mask;
            lit |= bits;
            if let Some(byte) = self.ram.get_mut(index) {
                *byte |= bits;
            }
        }
        self.colons += usize::from(lit != 0 && glyph == Glyph::COLON);
        lit != 0 || glyph == Glyph::BLANK
    }

    /// Draws a glyph's strokes and each of its marks, and says whether it could draw them all.
    pub fn draw_all(&mut self, digit: &Patch, glyph: Glyph) -> bool {
        let mut whole = true;
        for part in
            [glyph.strokes(), glyph.marks().without(Glyph::COLON), glyph.marks().without(Glyph::DP)]
        {
            whole &= self.draw(digit, part);
        }
        whole
    }
}

/// Shows one glyph on each digit from the left.
pub fn show_glyphs(
    ram: &mut [u8],
    row: &Row,
    shows: &[Shows],
    shared: SharedColons,
    glyphs: impl Iterator<Item = Glyph>,
) -> bool {
    row.fill(ram, BLANK);
    let (mut pen, mut digits, mut whole) = (Pen::new(ram, shows), row.digits.iter(), true);
    for glyph in glyphs {
        let Some(digit) = digits.next() else { return false };
        whole &= pen.draw_all(digit, glyph);
    }
    whole && colons::are_just(pen.colons, pen.ram, row, shared)
}

/// Shows a glyph on one digit.
pub fn show_glyph(ram: &mut [u8], digit: &Patch, shows: &[Shows], glyph: Glyph) -> bool {
    digit.put(ram, BLANK, BLANK);
    Pen::new(ram, shows).draw_all(digit, glyph)
}

/// Shows a character on one digit. A mark that the digit lacks may be in its font.
pub fn show_character(
    ram: &mut [u8],
    digit: &Patch,
    lettering: &Lettering,
    character: char,
) -> bool {
    digit.put(ram, BLANK, BLANK);
    let (mut pen, mark) = (Pen::new(ram, lettering.shows), font::mark(character));
    mark != Glyph::BLANK && pen.draw(digit, mark)
        || pen.draw(digit, lettering.glyph(digit, character))
}
