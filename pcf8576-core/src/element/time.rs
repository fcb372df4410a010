//! Times, and the steps that format them.

use super::{format::ZeroPadded, number::Number, value::Integer};
use crate::decimal::{self, Word};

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
        Time { number: self.reborrow(), separators: lit, zero_pad: false }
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
}

/// A [`Number`] that is to show a time, from [`Number::separators`].
#[derive(Debug)]
#[must_use = "a format draws nothing until you call `set_time`"]
pub struct Time<'a> {
    number: Number<'a>,
    separators: bool,
    zero_pad: bool,
}

impl Time<'_> {
    /// Also pads with zeros, as [`Number::zero_pad`] does.
    #[inline(always)]
    pub fn zero_pad(&mut self) -> Time<'_> {
        Time { zero_pad: true, ..self.number.separators(self.separators) }
    }

    /// [`Number::set_time`] in this format.
    #[inline(always)]
    pub fn set_time<const N: usize>(&mut self, fields: [impl Integer; N]) -> bool {
        let fields = fields.iter().map(|field| field.unsigned());
        let Self { number: Number { ref mut row, affixes_shown }, separators, zero_pad } = *self;
        let shown = match row.full_width() <= u32::DIGITS {
            true => row.show_time(decimal::time::<u32>(fields), zero_pad, separators),
            false => row.show_time(decimal::time::<u64>(fields), zero_pad, separators),
        };
        shown && affixes_shown
    }
}
