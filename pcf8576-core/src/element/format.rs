//! A number's formats. Each is a type of its own, so that a call that would ignore it does not
//! compile.

use super::number::Number;
use crate::number::{Field, Format, Places, Value};

impl Number<'_> {
    /// Makes `set` show exactly that many decimals, or dashes if they do not fit.
    #[inline(always)]
    pub fn decimals(&mut self, decimals: u8) -> Decimals<'_> {
        Decimals::new(&mut self.field, Places::Exactly(decimals), false)
    }

    /// Fills the digits to the left with zeros. A minus then takes the leftmost digit.
    #[inline(always)]
    pub fn zero_pad(&mut self) -> ZeroPadded<'_> {
        ZeroPadded { field: self.field.reborrow() }
    }
}

/// A [`Number`] with a fixed count of decimals, from [`Number::decimals`].
#[derive(Debug)]
#[must_use = "a format draws nothing until you call `set`"]
pub struct Decimals<'a> {
    field: Field<'a>,
    format: Format,
}

impl<'a> Decimals<'a> {
    #[inline(always)]
    fn new(field: &'a mut Field<'_>, places: Places, zero_pad: bool) -> Self {
        Self { field: field.reborrow(), format: Format { places, zero_pad } }
    }

    /// Also pads with zeros, as [`Number::zero_pad`] does.
    #[inline(always)]
    pub fn zero_pad(&mut self) -> Decimals<'_> {
        Decimals::new(&mut self.field, self.format.places, true)
    }

    /// [`Number::set`] in this format.
    #[inline(always)]
    pub fn set(&mut self, value: impl Value) -> bool {
        value.show(&mut self.field, self.format)
    }
}

/// A [`Number`] that is padded with zeros, from [`Number::zero_pad`].
#[derive(Debug)]
#[must_use = "a format draws nothing until you call a method such as `set`"]
pub struct ZeroPadded<'a> {
    field: Field<'a>,
}

impl ZeroPadded<'_> {
    /// Also fixes the decimals, as [`Number::decimals`] does.
    #[inline(always)]
    pub fn decimals(&mut self, decimals: u8) -> Decimals<'_> {
        Decimals::new(&mut self.field, Places::Exactly(decimals), true)
    }

    /// [`Number::set`], padded.
    #[inline(always)]
    pub fn set(&mut self, value: impl Value) -> bool {
        value.show(&mut self.field, Format { places: Places::Most, zero_pad: true })
    }

    /// [`Number::set_fixed`], padded.
    #[inline(always)]
    pub fn set_fixed(&mut self, value: i32, decimals: u8) -> bool {
        value.show(&mut self.field, Format { places: Places::Implied(decimals), zero_pad: true })
    }

    /// [`Number::set_hex`], padded.
    #[inline(always)]
    pub fn set_hex(&mut self, value: u32) -> bool {
        self.field.show_hex(value, true)
    }
}
