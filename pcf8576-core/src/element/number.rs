use core::{borrow::Borrow, fmt};

use super::{
    digit::{Digit, digit},
    text::Typesetter,
};
use crate::{
    font::glyph::Glyph,
    number::{Field, Format, NumberWiring, Places, Value},
};

/// A row of digits, with their points and colons and perhaps a minus electrode.
///
/// Each setter rewrites all of those and nothing else, and returns whether the glass now shows what
/// was asked. Except by `set_text` and `set_glyphs`, a wrong magnitude or sign is never shown: a
/// value that does not fit, NaN and infinity show dashes.
///
/// | Call, on `8.8.8.8` | Shows |
/// |---|---|
/// | `set(-3.1)` | `-3.1` |
/// | `set(99.996)` | `100` |
/// | `set(12345)` | `----` |
/// | `decimals(1).set(21)` | `21.0` |
/// | `zero_pad().set(-7)` | `-007` |
/// | `set_fixed(-215, 1)` | `-21.5` |
/// | `set_hex(0xBEEF)` | `bEEF` |
/// | `set_text("Err")` | `Err` |
///
/// ```
/// # pcf8576::lcd_layout! { struct Panel; #include "../examples/layouts/gauge.lcd" }
/// let mut frame = Panel::BLANK;
/// assert!(frame.num_large().decimals(2).set(-3.1_f32));
/// assert!(!frame.num_small().set(12345)); // It has four digits.
/// ```
#[derive(Debug)]
#[must_use = "an accessor draws nothing until you call a method such as `set`"]
pub struct Number<'a> {
    pub(super) field: Field<'a>,
}

#[inline(always)]
#[doc(hidden)]
pub fn number<'a>(ram: &'a mut [u8], wiring: &'static NumberWiring) -> Number<'a> {
    Number { field: Field { ram, wiring } }
}

impl Number<'_> {
    /// Shows an integer or a float, right-aligned, with the most decimals that fit and no trailing
    /// zeros. It rounds the float's exact value, halves away from zero, with no floating-point
    /// arithmetic. With no point to use, it shows the nearest whole number, which counts as asked.
    #[inline(always)]
    pub fn set(&mut self, value: impl Value) -> bool {
        value.show(&mut self.field, Format::PLAIN)
    }

    /// Shows `value` with its last `decimals` digits after the point: `-215, 1` is -21.5.
    #[inline(always)]
    pub fn set_fixed(&mut self, value: i32, decimals: u8) -> bool {
        value.show(&mut self.field, Format { places: Places::Implied(decimals), zero_pad: false })
    }

    /// Shows `value` in hexadecimal, right-aligned.
    #[inline(always)]
    pub fn set_hex(&mut self, value: u32) -> bool {
        self.field.show_hex(value, false)
    }

    /// Shows text, left-aligned.
    ///
    /// `.` and `:` join the digit before them; at the start, or where that digit has one already,
    /// they take a blank digit. Text is cut at the right, and what cannot be drawn is left blank.
    /// Either returns `false`. A `-` takes a digit, and never lights a minus electrode.
    #[inline(always)]
    pub fn set_text(&mut self, text: &str) -> bool {
        let fonts = self.field.wiring.fonts;
        let mut typesetter = self.typesetter();
        typesetter.text(fonts, text);
        typesetter.finish()
    }

    /// Shows formatted text as [`set_text`](Self::set_text) does, but dashes where that would be
    /// cut or have gaps, since a cut number is a wrong one. This alone links `core::fmt`.
    #[inline(always)]
    pub fn set_fmt(&mut self, arguments: fmt::Arguments<'_>) -> bool {
        let fonts = self.field.wiring.fonts;
        let shown = self.typesetter().format(fonts, arguments);
        if !shown {
            self.field.show_dashes();
        }
        shown
    }

    /// Shows one glyph on each digit from the left, and blanks the rest.
    #[inline(always)]
    pub fn set_glyphs(&mut self, glyphs: impl IntoIterator<Item: Borrow<Glyph>>) -> bool {
        let mut typesetter = self.typesetter();
        // One more than fits shows that they were cut, and ends an endless iterator.
        for glyph in glyphs.into_iter().take(typesetter.width() + 1) {
            typesetter.glyph(*glyph.borrow());
        }
        typesetter.finish()
    }

    /// One position, counted from 0 at the left.
    #[inline(always)]
    pub fn digit(&mut self, index: usize) -> Option<Digit<'_>> {
        let wiring = self.field.wiring;
        Some(digit(self.field.ram, wiring.digits.get(index)?, wiring.fonts))
    }

    /// How many digits it has.
    #[inline(always)]
    pub fn width(&self) -> usize {
        self.field.wiring.digits.len()
    }

    /// Puts all of it out.
    #[inline(always)]
    pub fn clear(&mut self) {
        self.field.clear();
    }

    #[inline(always)]
    fn typesetter(&mut self) -> Typesetter<'_> {
        Typesetter::new(self.field.ram, self.field.wiring.digits, self.field.wiring.minus)
    }
}
