use core::{borrow::Borrow, fmt};

use super::{
    digit::{Digit, digit},
    value::{self, Format, Places, Value},
};
use crate::{
    draw::{Plain, Row, RowTable},
    font::glyph::Glyph,
};

/// A row of digits, with their points and colons and perhaps a minus electrode.
///
/// Each setter rewrites all of those and nothing else, and returns whether the glass now shows what
/// was asked. Except in text and glyphs, a wrong magnitude or sign is never shown: a value that does
/// not fit, NaN and infinity show dashes.
///
/// | Call, on `8.8.8.8` | Shows |
/// |---|---|
/// | `set(-3.1)` | `-3.1` |
/// | `set(99.996)` | `100` |
/// | `set(12345)` | `----` |
/// | `decimals(1).set(21)` | `21.0` |
/// | `zero_pad().set(-7)` | `-007` |
/// | `set_fixed(-215, 1)` | `-21.5` |
/// | `suffix("°").decimals(1).set(22.1)` | `22.1°` |
/// | `set_time([9, 5])` | `9.05` |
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
    pub(super) row: Row<'a>,
    /// No prefix or suffix was cut or had gaps.
    pub(super) affixes_shown: bool,
}

#[inline(always)]
#[doc(hidden)]
pub fn number<'a>(ram: &'a mut [u8], table: &'static RowTable) -> Number<'a> {
    Number { row: Row::new(ram, table), affixes_shown: true }
}

impl Number<'_> {
    /// Shows an integer or a float, right-aligned, with the most decimals that fit and no trailing
    /// zeros. It rounds the float's exact value, halves away from zero, with no floating-point
    /// arithmetic. With no point to use, it shows the nearest whole number, which counts as asked.
    #[inline(always)]
    pub fn set(&mut self, value: impl Value) -> bool {
        self.show_value(value, Format { places: Places::Needed, zero_pad: false })
    }

    /// Shows `value` with its last `decimals` digits after the point: `-215, 1` is -21.5.
    #[inline(always)]
    pub fn set_fixed(&mut self, value: i32, decimals: u8) -> bool {
        value::show_fixed(&mut self.row, value, decimals, false) && self.affixes_shown
    }

    /// Shows `value` in hexadecimal, right-aligned.
    #[inline(always)]
    pub fn set_hex(&mut self, value: u32) -> bool {
        self.row.show_hex(value, false) && self.affixes_shown
    }

    /// Shows text, left-aligned.
    ///
    /// `.` and `:` join the digit before them; at the start, or where that digit has one already,
    /// they take a blank digit. Text is cut at the right, and what cannot be drawn is left blank.
    /// Either returns `false`. A `-` takes a digit, and never lights a minus electrode.
    #[inline(always)]
    pub fn set_text(&mut self, text: &str) -> bool {
        self.row.show_text(Plain(text)) && self.affixes_shown
    }

    /// Shows formatted text as [`set_text`](Self::set_text) does, but dashes where that would be
    /// cut or have gaps, since a cut number is a wrong one. This alone links `core::fmt`.
    #[inline(always)]
    pub fn set_fmt(&mut self, arguments: fmt::Arguments<'_>) -> bool {
        let shown = self.row.show_text(arguments);
        self.row.or_dashes(shown) && self.affixes_shown
    }

    /// Shows one glyph on each digit from the left, and blanks the rest.
    #[inline(always)]
    pub fn set_glyphs(&mut self, glyphs: impl IntoIterator<Item: Borrow<Glyph>>) -> bool {
        self.row.show_glyphs(glyphs.into_iter().map(|glyph| *glyph.borrow())) && self.affixes_shown
    }

    /// Draws `text` at the left, and gives the digits that are left over as a number. Each result of
    /// that number is `false` if `text` was cut or had gaps.
    #[inline(always)]
    pub fn prefix(&mut self, text: &str) -> Number<'_> {
        let mut rest = self.reborrow();
        rest.affixes_shown &= rest.row.take_prefix(text);
        rest
    }

    /// As [`prefix`](Self::prefix), at the right: `suffix("°C").set(21)` shows `21°C`.
    #[inline(always)]
    pub fn suffix(&mut self, text: &str) -> Number<'_> {
        let mut rest = self.reborrow();
        rest.affixes_shown &= rest.row.take_suffix(text);
        rest
    }

    /// One position, counted from 0 at the left.
    #[inline(always)]
    pub fn digit(&mut self, index: usize) -> Option<Digit<'_>> {
        let (ram, table, fonts) = self.row.digit(index)?;
        Some(digit(ram, &table, table.font(fonts)))
    }

    /// How many digits it has.
    #[inline(always)]
    pub fn width(&self) -> usize {
        self.row.width()
    }

    /// Puts all of it out.
    #[inline(always)]
    pub fn clear(&mut self) {
        self.row.clear();
    }

    /// Makes `write!` on a number an error that names `set_fmt`.
    #[doc(hidden)]
    pub fn write_fmt(&mut self, _: impl UseSetFmt) -> fmt::Result {
        Err(fmt::Error)
    }

    #[inline(always)]
    pub(super) fn reborrow(&mut self) -> Number<'_> {
        Number { row: self.row.reborrow(), affixes_shown: self.affixes_shown }
    }

    #[inline(always)]
    pub(super) fn show_value(&mut self, value: impl Value, format: Format) -> bool {
        value.show(&mut self.row, format) && self.affixes_shown
    }
}

/// No type implements it.
#[diagnostic::on_unimplemented(
    message = "`write!` cannot draw on a number, which is set as a whole",
    label = "write `number.set_fmt(format_args!(…))` instead",
    note = "`set`, `decimals`, `suffix` and `set_time` draw most values without `core::fmt`"
)]
pub trait UseSetFmt {}
