//! Times, and the steps that format them.

use super::{format::ZeroPadded, number::Number, value::Integer};
use crate::draw;

impl Number<'_> {
    /// Shows a time, right-aligned: `[9, 5]` is `9:05`, and `[1, 2, 3]` is `1:02:03`.
    ///
    /// The first field is as wide as it needs, and each later one has two digits. A negative field,
    /// or a later one above 99, shows dashes. A point serves where a digit has no colon. Where it
    /// has neither, the fields run together and the result is `false`.
    #[inline(always)]
    pub fn set_time<const N: usize>(&mut self, fields: [impl Integer; N]) -> bool {
        self.separators(true).set_time(fields)
    }

    /// Says whether [`set_time`](Self::set_time) lights its colons. To blink them, pass
    /// `seconds % 2 == 0`.
    #[inline(always)]
    pub fn separators(&mut self, lit: bool) -> Time<'_> {
        Time { number: self.reborrow(), lit, separators: None, zero_pad: false }
    }

    /// Says what [`set_time`](Self::set_time) puts in each gap, from the left: `:`, `.`, or a space
    /// for nothing. The last repeats, so `separated_by(".")` shows a date as `17.08`.
    ///
    /// A mark that the glass lacks, or any other character, leaves its gap empty and returns `false`.
    #[inline(always)]
    pub fn separated_by<'s>(&'s mut self, separators: &'s str) -> Time<'s, false, true> {
        Time { number: self.reborrow(), lit: true, separators: Some(separators), zero_pad: false }
    }
}

impl ZeroPadded<'_> {
    /// [`Number::set_time`], padded.
    #[inline(always)]
    pub fn set_time<const N: usize>(&mut self, fields: [impl Integer; N]) -> bool {
        self.separators(true).set_time(fields)
    }

    /// Also lights the colons or not, as [`Number::separators`] does.
    #[inline(always)]
    pub fn separators(&mut self, lit: bool) -> Time<'_> {
        Time { zero_pad: true, ..self.number.separators(lit) }
    }

    /// Also chooses the separators, as [`Number::separated_by`] does.
    #[inline(always)]
    pub fn separated_by<'s>(&'s mut self, separators: &'s str) -> Time<'s, false, true> {
        Time { zero_pad: true, ..self.number.separated_by(separators) }
    }
}

/// A [`Number`] that is to show a time, from [`Number::separators`] or [`Number::separated_by`].
///
/// Its constants say which of those two steps were taken. They keep one from being taken twice.
#[derive(Debug)]
#[must_use = "a format draws nothing until you call `set_time`"]
pub struct Time<'a, const LIT_CHOSEN: bool = true, const MARKS_CHOSEN: bool = false> {
    number: Number<'a>,
    lit: bool,
    separators: Option<&'a str>,
    zero_pad: bool,
}

impl Time<'_, false, true> {
    /// Also lights the separators or not, as [`Number::separators`] does.
    #[inline(always)]
    pub fn separators(&mut self, lit: bool) -> Time<'_, true, true> {
        let Self { separators, zero_pad, .. } = *self;
        Time { number: self.number.reborrow(), lit, separators, zero_pad }
    }
}

impl Time<'_, true, false> {
    /// Also chooses the separators, as [`Number::separated_by`] does.
    #[inline(always)]
    pub fn separated_by<'s>(&'s mut self, separators: &'s str) -> Time<'s, true, true> {
        let Self { lit, zero_pad, .. } = *self;
        Time { number: self.number.reborrow(), lit, separators: Some(separators), zero_pad }
    }
}

impl<const LIT_CHOSEN: bool, const MARKS_CHOSEN: bool> Time<'_, LIT_CHOSEN, MARKS_CHOSEN> {
    /// Also pads with zeros, as [`Number::zero_pad`] does.
    #[inline(always)]
    pub fn zero_pad(&mut self) -> Time<'_, LIT_CHOSEN, MARKS_CHOSEN> {
        Time { number: self.number.reborrow(), zero_pad: true, ..*self }
    }

    /// [`Number::set_time`] in this format.
    #[inline(always)]
    pub fn set_time<const N: usize>(&mut self, fields: [impl Integer; N]) -> bool {
        let Self { ref mut number, lit, separators, zero_pad } = *self;
        let (row, table, gaps) = (number.row, number.table, N.saturating_sub(1));
        // On a narrow row, a field that 32 bits cut short is too long either way.
        let needs_no_u64 = size_of_val(&fields) <= 4 * N || table.is_narrow();
        let (ram, unsigned) = (&mut *number.ram, Integer::unsigned);
        let shown = if !table.is_narrow() && is_too_long(fields) {
            row.or_dashes(ram, false)
        } else if needs_no_u64 {
            draw::show_fields::<u32, _>(ram, &row, &fields, unsigned, zero_pad, table.is_simple)
        } else {
            draw::show_fields::<u64, _>(ram, &row, &fields, unsigned, zero_pad, table.is_simple)
        };
        let shown = shown
            && (!lit || draw::separate(number.ram, &row, gaps, separators, table.shared_colons));
        number.finish(&row, shown)
    }
}

/// Like a float, a time of several fields has at most 19 numerals.
#[inline(always)]
fn is_too_long<const N: usize>(fields: [impl Integer; N]) -> bool {
    let limit = const { if N > 1 && N <= 10 { 10_u64.pow(21 - 2 * N as u32) } else { 0 } };
    N > 1 && fields[0].unsigned().is_none_or(|first| first >= limit)
}
