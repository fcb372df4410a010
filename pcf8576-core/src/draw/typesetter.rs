//! The rules by which characters take digits.

use super::{digit::DigitTable, style::Style};
use crate::font::{Fonts, glyph::Glyph};

/// Fills a row from the left, and remembers whether anything was lost. On a row of no digits it only
/// measures.
pub struct Typesetter<'a> {
    ram: &'a mut [u8],
    digits: &'static [DigitTable],
    shared_colons: bool,
    /// The index of the next free digit, which may lie off either end of the row.
    next: isize,
    /// What the digit before it shows, for a point or a colon to join.
    last: Glyph,
    /// How many colons were asked for.
    colons: usize,
    whole: bool,
}

impl<'a> Typesetter<'a> {
    /// The text starts on the digit of index `start`.
    #[inline(always)]
    pub fn new(
        ram: &'a mut [u8],
        digits: &'static [DigitTable],
        shared_colons: bool,
        start: isize,
    ) -> Self {
        // A shared colon that is found lit must have been lit by this text.
        let blanked = if shared_colons { digits.len() } else { start.max(0) as usize };
        for digit in digits.iter().take(blanked) {
            digit.draw(ram, Glyph::BLANK);
        }
        // As if a digit with both marks came before, so that a first mark takes a digit.
        Self { ram, digits, shared_colons, next: start, last: Glyph::MARKS, colons: 0, whole: true }
    }

    /// The index of the digit after the text so far.
    #[inline(always)]
    pub fn taken(&self) -> isize {
        self.next
    }

    #[inline(always)]
    pub fn character(
        &mut self,
        character: char,
        fonts: &Fonts,
        style: &Style<impl Fn(char) -> Option<Glyph>>,
    ) {
        let mark = style.mark(character);
        if mark.is_none_or(|mark| self.last.contains(mark)) {
            self.advance();
        }
        let glyph = mark.or_else(
            #[inline(always)]
            || style.glyph(character, self.digit()?.font(fonts)?),
        );
        self.whole &= glyph.is_some();
        self.join(glyph.unwrap_or_default(), style.is_lenient());
    }

    /// Takes the next digit.
    #[inline(always)]
    pub fn advance(&mut self) {
        (self.next, self.last) = (self.next.saturating_add(1), Glyph::BLANK);
    }

    /// Adds to the last digit taken.
    #[inline(always)]
    pub fn join(&mut self, glyph: Glyph, point_for_colon: bool) {
        self.last |= glyph;
        let Some(digit) = self.digit() else { return self.whole = false };
        let mut shown = self.last;
        if point_for_colon && shown.contains(Glyph::COLON) && !digit.has(Glyph::COLON) {
            shown = shown.without(Glyph::COLON) | Glyph::DP;
        } else {
            self.colons += usize::from(glyph.contains(Glyph::COLON));
        }
        self.whole &= self.draw(digit, shown);
    }

    /// Blanks the rest of the row. Says whether it shows all that it was given, and no more.
    #[inline(always)]
    pub fn finish(self) -> bool {
        if self.shared_colons {
            let lit = self.digits.iter().filter(|digit| has_colon_lit(digit, self.ram));
            return self.whole && lit.count() == self.colons;
        }
        for digit in self.digits.get(self.next.max(0) as usize..).unwrap_or_default() {
            digit.draw(self.ram, Glyph::BLANK);
        }
        self.whole
    }

    #[inline(always)]
    fn digit(&self) -> Option<&'static DigitTable> {
        self.digits.get(self.next.wrapping_sub(1) as usize)
    }

    /// A shared colon that an earlier digit lit stays lit.
    #[inline(always)]
    fn draw(&mut self, digit: &DigitTable, glyph: Glyph) -> bool {
        let keeps_colon = self.shared_colons && has_colon_lit(digit, self.ram);
        digit.draw(self.ram, if keeps_colon { glyph | Glyph::COLON } else { glyph })
    }
}

fn has_colon_lit(digit: &DigitTable, ram: &[u8]) -> bool {
    digit.has(Glyph::COLON) && digit.is_lit(ram, Glyph::COLON)
}
