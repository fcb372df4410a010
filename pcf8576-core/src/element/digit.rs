use core::slice;

use super::number::{Number, OwnRow, number};
use crate::{
    draw::{self, BLANK, DASH, DigitTable, Row, RowTable},
    font::glyph::Glyph,
};

/// One character position of 7, 14 or 16 segments, with its point and colon.
///
/// Each setter rewrites all of those, and returns whether the digit now shows what was asked. A
/// shape that its electrodes cannot draw exactly leaves it blank.
///
/// ```
/// # pcf8576::lcd_layout! { struct Panel; #include "../examples/layouts/gauge.lcd" }
/// use pcf8576::Glyph;
///
/// let mut frame = Panel::BLANK;
/// assert!(frame.d1().set(7));
/// assert!(frame.d2().set_char('F'));
/// assert!(frame.d3().set_glyph(Glyph::G | Glyph::DP));
/// assert!(!frame.d4().set_char('W')); // Not on seven segments.
/// ```
#[derive(Debug)]
#[must_use = "an accessor draws nothing until you call a method such as `set`"]
pub struct Digit<'a> {
    /// A number of just this digit.
    number: Number<'a>,
}

#[inline(always)]
#[doc(hidden)]
pub fn digit<'a>(ram: &'a mut [u8], table: &'static RowTable) -> Digit<'a> {
    Digit { number: number(ram, table) }
}

impl Number<'_> {
    /// One position, counted from 0 at the left.
    #[inline(always)]
    pub fn digit(&mut self, index: usize) -> Option<Digit<'_>> {
        let digits = self.row.digits;
        let row = OwnRow::Window(Row { digits: slice::from_ref(digits.get(index)?), minus: None });
        let kept_marks = self.kept_marks.filter(|_| index + 1 == digits.len());
        Some(Digit { number: Number { row, kept_marks, affixes_shown: true, ..self.reborrow() } })
    }
}

impl Digit<'_> {
    /// Shows a numeral from 0 to 9. Above that it shows a dash, and returns `false`.
    #[inline(always)]
    pub fn set(&mut self, value: u8) -> bool {
        let (row, symbol) = (self.number.row, usize::from(value).min(DASH));
        let [digit] = row.digits else { return false };
        digit.put(self.number.ram, symbol, BLANK);
        self.number.finish(&row, !digit.lacks(symbol) && symbol != DASH)
    }

    /// Shows a character from the digit's font. `.` and `:` are its point and colon, if it has them.
    #[inline(always)]
    pub fn set_char(&mut self, character: char) -> bool {
        let (row, lettering) = (self.number.row, self.number.table.lettering);
        let [digit] = row.digits else { return false };
        let shown = draw::show_character(self.number.ram, digit, lettering, character);
        self.number.finish(&row, shown)
    }

    /// Shows a shape of your own.
    #[inline(always)]
    pub fn set_glyph(&mut self, glyph: Glyph) -> bool {
        let (row, shows) = (self.number.row, self.number.table.lettering.shows);
        let [digit] = row.digits else { return false };
        let shown = draw::show_glyph(self.number.ram, digit, shows, glyph);
        self.number.finish(&row, shown)
    }

    /// What it shows, with its point and colon.
    pub fn glyph(&self) -> Glyph {
        let [digit] = self.number.row.digits else { return Glyph::BLANK };
        DigitTable { digit, lettering: self.number.table.lettering }.read(self.number.ram)
    }

    /// Puts it out, with its point and colon.
    #[inline(always)]
    pub fn clear(&mut self) {
        self.number.clear();
    }
}
