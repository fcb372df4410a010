//! The rules by which characters take digits.

use super::{
    digit::{DigitTable, Digits},
    style::Style,
};
use crate::font::{DigitKind, Fonts, UserFont, glyph::Glyph};

/// What makes text harder on some rows. It is known at compile time, so other rows do not pay.
#[derive(Clone, Copy)]
pub struct Quirks {
    pub shared_colons: bool,
    /// A digit may be unable to draw its glyph, being partial or given one of the user's.
    pub inexact: bool,
}

impl Quirks {
    pub const NONE: Self = Self { shared_colons: false, inexact: false };
}

/// Fills a row from the left, and remembers whether anything was lost. On a row of no digits it only
/// measures.
pub struct Typesetter<'a> {
    ram: &'a mut [u8],
    digits: Digits,
    quirks: Quirks,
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
    pub fn new(ram: &'a mut [u8], digits: Digits, quirks: Quirks, start: isize) -> Self {
        // A shared colon that is found lit must have been lit by this text.
        if quirks.shared_colons {
            digits.iter().for_each(|digit| digit.put(ram, Glyph::BLANK));
        }
        // As if a digit with both marks came before, so that a first mark takes a digit.
        Self { ram, digits, quirks, next: start, last: Glyph::MARKS, colons: 0, whole: true }
    }

    /// The index of the digit after the text so far.
    #[inline(always)]
    pub fn taken(&self) -> isize {
        self.next
    }

    #[inline(always)]
    pub fn character(&mut self, character: char, fonts: &Fonts, style: &Style<impl UserFont>) {
        let glyph = if let Some(mark) = style.mark(character) {
            if self.last.contains(mark) {
                self.advance();
            }
            Some(mark)
        } else {
            self.advance();
            let kind = self.digit().map_or(DigitKind::Seven, |digit| digit.repertoire.kind);
            style.glyph(character, fonts.of(kind))
        };
        self.whole &= glyph.is_some();
        self.join(glyph.unwrap_or_default(), style.is_lenient());
    }

    /// Takes the next digit.
    #[inline(always)]
    pub fn advance(&mut self) {
        (self.next, self.last) = (self.next.wrapping_add(1), Glyph::BLANK);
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

    /// Blanks the digits after the text.
    #[inline(always)]
    pub fn blank_rest(&mut self) {
        // Such a row was blanked before, and to do so now would put out a colon of the text.
        let mut next = if self.quirks.shared_colons { usize::MAX } else { self.next as usize };
        while let Some(digit) = self.digits.get(next) {
            digit.put(self.ram, Glyph::BLANK);
            next += 1;
        }
    }

    /// Whether the row shows all that it was given, and no colon more.
    #[inline(always)]
    pub fn is_whole(&self) -> bool {
        let lit = self.digits.iter().filter(|digit| digit.has_colon_lit(self.ram));
        self.whole && (!self.quirks.shared_colons || lit.count() == self.colons)
    }

    #[inline(always)]
    fn digit(&self) -> Option<DigitTable> {
        self.digits.get(self.next.wrapping_sub(1) as usize)
    }

    /// A shared colon that an earlier digit lit stays lit.
    #[inline(always)]
    fn draw(&mut self, digit: DigitTable, glyph: Glyph) -> bool {
        let keeps_colon = self.quirks.shared_colons && digit.has_colon_lit(self.ram);
        let glyph = if keeps_colon { glyph | Glyph::COLON } else { glyph };
        if self.quirks.inexact {
            return digit.draw(self.ram, glyph);
        }
        digit.put(self.ram, glyph);
        digit.has(glyph)
    }
}
