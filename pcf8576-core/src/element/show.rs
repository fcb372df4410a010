//! What a number's setters share with those of its formats and styles.

use core::fmt;

use super::{
    number::{Number, OwnRow},
    value::Value,
};
use crate::{
    decimal::Fixed,
    draw::{self, Characters, Format, Outcome, Row, RowTable, Shift, Side, Style},
};

#[derive(Clone, Copy)]
pub(super) enum Align {
    Left,
    Center,
    Right,
}

impl Number<'_> {
    /// How it sets text, if no step has chosen otherwise.
    #[inline(always)]
    pub(super) fn style(&self) -> Style<'static> {
        Style { push: self.lenient.unwrap_or(draw::push_strict), font: None }
    }

    /// Every setter ends in this, with whether its own digits show what was asked.
    #[inline(always)]
    pub(super) fn finish(&mut self, row: &Row, mut shown: bool) -> bool {
        if let Some(kept_marks) = self.kept_marks {
            shown &= kept_marks.restore(self.ram, row);
        }
        shown & self.affixes_shown
    }

    #[inline(always)]
    pub(super) fn show_value(&mut self, value: impl Value, format: Format) -> bool {
        let row = self.row;
        let shown = value.show(self.ram, &row, self.table, format);
        self.finish(&row, shown)
    }

    #[inline(always)]
    pub(super) fn show_exact(&mut self, value: i32, decimals: u8, zero_pad: bool) -> bool {
        let row = self.row;
        let shown =
            draw::show_exact(self.ram, &row, value, decimals, zero_pad, self.table.is_simple);
        self.finish(&row, shown)
    }

    #[inline(always)]
    pub(super) fn show_rounded(&mut self, value: i32, decimals: u8, format: Format) -> bool {
        let (row, value) = (self.row, Fixed::new(value < 0, value.unsigned_abs(), decimals));
        let shown = draw::show_fixed(self.ram, &row, &value, format, self.table.is_simple);
        self.finish(&row, shown)
    }

    #[inline(always)]
    pub(super) fn show_hex(&mut self, value: u32, zero_pad: bool) -> bool {
        let row = self.row;
        let shown = draw::show_hex(self.ram, &row, self.table.lettering, value, zero_pad);
        self.finish(&row, shown)
    }

    #[inline(always)]
    pub(super) fn show_text(
        &mut self,
        text: impl Characters,
        style: Style<'_>,
        align: Align,
        scroll: usize,
    ) -> Outcome {
        let row = self.row;
        let RowTable { lettering, shared_colons, .. } = *self.table;
        let indent = match align {
            Align::Left => 0,
            Align::Center => draw::spare_digits(&row, lettering, text, style) / 2,
            Align::Right => draw::spare_digits(&row, lettering, text, style),
        };
        let shift = Shift { indent, scroll };
        let outcome = draw::show_text(self.ram, &row, lettering, text, style, shift, shared_colons);
        // A text of no digits has no end.
        let end = if outcome.end > indent { outcome.end } else { 0 };
        Outcome { whole: self.finish(&row, outcome.whole), end }
    }

    #[inline(always)]
    pub(super) fn show_fmt(
        &mut self,
        arguments: fmt::Arguments<'_>,
        style: Style<'_>,
        align: Align,
    ) -> bool {
        // A lost affix is no reason for dashes.
        let shown = Number { affixes_shown: true, ..self.reborrow() }
            .show_text(arguments, style, align, 0)
            .whole;
        let row = self.row;
        row.or_dashes(self.ram, shown);
        self.finish(&row, shown)
    }

    #[inline(always)]
    pub(super) fn after_affix(mut self, text: &str, style: Style<'_>, side: Side) -> Self {
        let row = self.row;
        let RowTable { lettering, shared_colons, .. } = *self.table;
        let Outcome { end: taken, whole } =
            draw::show_affix(self.ram, &row, lettering, text, style, side, shared_colons);
        self.affixes_shown = self.finish(&row, whole);
        // A suffix has taken the last digit, and the marks after it.
        let kept_marks = self.kept_marks.filter(|_| side == Side::Left || taken == 0);
        let (_, rest) = self.row.split(taken, side);
        Self { row: OwnRow::Window(rest), kept_marks, ..self }
    }
}
