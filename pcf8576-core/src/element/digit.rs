use crate::{
    draw::DigitTable,
    font::glyph::Glyph,
    font::{self, Font, NUMERALS},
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
    ram: &'a mut [u8],
    table: DigitTable,
    font: &'static Font,
}

#[inline(always)]
#[doc(hidden)]
pub fn digit<'a>(ram: &'a mut [u8], table: &DigitTable, font: &'static Font) -> Digit<'a> {
    Digit { ram, table: *table, font }
}

impl Digit<'_> {
    /// Shows a numeral from 0 to 9. Above that it shows a dash, and returns `false`.
    #[inline(always)]
    pub fn set(&mut self, value: u8) -> bool {
        let numeral = NUMERALS.get(usize::from(value));
        let glyph = numeral.map_or(Glyph::G, |&strokes| Glyph::from_strokes(strokes));
        self.set_glyph(glyph) && numeral.is_some()
    }

    /// Shows a character from the digit's font. `.` and `:` are its point and colon, if it has them.
    #[inline]
    pub fn set_char(&mut self, character: char) -> bool {
        if font::mark(character).is_some_and(|mark| self.set_glyph(mark)) {
            return true;
        }
        let glyph = self.font.glyph(character);
        self.set_glyph(glyph.unwrap_or_default()) && glyph.is_some()
    }

    /// Shows a shape of your own.
    #[inline(always)]
    pub fn set_glyph(&mut self, glyph: Glyph) -> bool {
        self.table.draw(self.ram, glyph)
    }

    /// What it shows, with its point and colon.
    #[inline(always)]
    pub fn glyph(&self) -> Glyph {
        self.table.read(self.ram)
    }

    /// Puts it out, with its point and colon.
    #[inline(always)]
    pub fn clear(&mut self) {
        self.set_glyph(Glyph::BLANK);
    }
}
