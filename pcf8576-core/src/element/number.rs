use core::{
    borrow::Borrow,
    fmt,
    ops::{Bound, Deref, RangeBounds},
};

use super::{show::Align, value::Value};
use crate::{
    draw::{self, BLANK, Format, KeptMarks, Push, Row, RowTable, Side},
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
    pub(super) ram: &'a mut [u8],
    pub(super) table: &'static RowTable,
    pub(super) row: OwnRow,
    pub(super) kept_marks: Option<KeptMarks>,
    /// How lenient text is set, once that was asked for.
    pub(super) lenient: Option<Push>,
    /// No prefix or suffix was cut or had gaps.
    pub(super) affixes_shown: bool,
}

#[inline(always)]
#[doc(hidden)]
pub fn number<'a>(ram: &'a mut [u8], table: &'static RowTable) -> Number<'a> {
    Number {
        ram,
        table,
        row: OwnRow::Whole(table.row),
        kept_marks: None,
        lenient: None,
        affixes_shown: true,
    }
}

impl Number<'_> {
    /// Shows an integer or a float, right-aligned, with the most decimals that fit and no trailing
    /// zeros. It rounds the float's exact value, halves away from zero, with no floating-point
    /// arithmetic. With no point to use, it shows the nearest whole number, which counts as asked.
    #[inline(always)]
    pub fn set(&mut self, value: impl Value) -> bool {
        self.show_value(value, Format::PLAIN)
    }

    /// Shows `value` with its last `decimals` digits after the point: `-215, 1` is -21.5.
    #[inline(always)]
    pub fn set_fixed(&mut self, value: i32, decimals: u8) -> bool {
        self.show_exact(value, decimals, false)
    }

    /// Shows `value` in hexadecimal, right-aligned.
    #[inline(always)]
    pub fn set_hex(&mut self, value: u32) -> bool {
        self.show_hex(value, false)
    }

    /// Shows text, left-aligned.
    ///
    /// `.` and `:` join the digit before them; at the start, or where that digit has one already,
    /// they take a blank digit. Text is cut at the right, and what cannot be drawn is left blank.
    /// Either returns `false`. A `-` takes a digit, and never lights a minus electrode.
    #[inline(always)]
    pub fn set_text(&mut self, text: &str) -> bool {
        self.show_text(text, self.style(), Align::Left, 0).whole
    }

    /// Shows formatted text as [`set_text`](Self::set_text) does, but dashes where that would be
    /// cut or have gaps, since a cut number is a wrong one. This alone links `core::fmt`.
    #[inline(always)]
    pub fn set_fmt(&mut self, arguments: fmt::Arguments<'_>) -> bool {
        self.show_fmt(arguments, self.style(), Align::Left)
    }

    /// Shows one glyph on each digit from the left, and blanks the rest.
    #[inline(always)]
    pub fn set_glyphs(&mut self, glyphs: impl IntoIterator<Item: Borrow<Glyph>>) -> bool {
        let glyphs = glyphs.into_iter().map(|glyph| *glyph.borrow());
        let (row, table) = (self.row, self.table);
        let shown =
            draw::show_glyphs(self.ram, &row, table.lettering.shows, table.shared_colons, glyphs);
        self.finish(&row, shown)
    }

    /// Draws `text` at the left, and gives the digits that are left over as a number. Each result of
    /// that number is `false` if `text` was cut or had gaps.
    #[inline(always)]
    pub fn prefix(&mut self, text: &str) -> Number<'_> {
        let style = self.style();
        self.reborrow().after_affix(text, style, Side::Left)
    }

    /// As [`prefix`](Self::prefix), at the right: `suffix("°C").set(21)` shows `21°C`.
    #[inline(always)]
    pub fn suffix(&mut self, text: &str) -> Number<'_> {
        let style = self.style();
        self.reborrow().after_affix(text, style, Side::Right)
    }

    /// Some of its digits as a number, counted from 0 at the left: `digits(0..2).clear()` blanks the
    /// hours of `12:53`, and leaves the colon.
    ///
    /// The point and the colon after the last of them are not that number's own, and are left alone.
    /// It has the minus electrode only if it starts at 0. A range past the end is cut.
    #[inline(always)]
    pub fn digits(&mut self, range: impl RangeBounds<usize>) -> Number<'_> {
        let start = match range.start_bound() {
            Bound::Included(&start) => start,
            Bound::Excluded(&before) => before.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let end = match range.end_bound() {
            Bound::Included(&last) => last.saturating_add(1),
            Bound::Excluded(&end) => end,
            Bound::Unbounded => usize::MAX,
        };
        let Row { digits, minus } = *self.row;
        let digits = digits.get(start..end.min(digits.len())).unwrap_or_default();
        let window = Row { digits, minus: minus.filter(|_| start == 0) };
        let kept_marks = Some(KeptMarks::read(self.ram, &window));
        Number { row: OwnRow::Window(window), kept_marks, ..self.reborrow() }
    }

    /// How many digits it has.
    #[inline(always)]
    pub fn width(&self) -> usize {
        self.row.digits.len()
    }

    /// Puts all of it out.
    #[inline(always)]
    pub fn clear(&mut self) {
        let row = self.row;
        row.fill(self.ram, BLANK);
        self.finish(&row, true);
    }

    /// Makes `write!` on a number an error that names `set_fmt`.
    #[doc(hidden)]
    pub fn write_fmt(&mut self, _: impl UseSetFmt) -> fmt::Result {
        Err(fmt::Error)
    }

    #[inline(always)]
    pub(super) fn reborrow(&mut self) -> Number<'_> {
        Number { ram: self.ram, ..*self }
    }
}

/// The row that a number draws on. A whole row is a constant, so only a window lies on the stack.
///
/// A setter passes on a copy of this. A reference into the number would hide the number's other fields
/// from the optimiser, and the firmware would link what they might call.
#[derive(Clone, Copy, Debug)]
pub(super) enum OwnRow {
    Whole(&'static Row),
    Window(Row),
}

impl Deref for OwnRow {
    type Target = Row;

    #[inline(always)]
    fn deref(&self) -> &Row {
        match self {
            Self::Whole(row) => row,
            Self::Window(row) => row,
        }
    }
}

/// No type implements it.
#[diagnostic::on_unimplemented(
    message = "`write!` cannot draw on a number, which is set as a whole",
    label = "write `number.set_fmt(format_args!(…))` instead",
    note = "`set`, `decimals`, `suffix` and `set_time` draw most values without `core::fmt`"
)]
pub trait UseSetFmt {}
