//! The steps that format a value. Each gives a type of its own, so that a call that would ignore it
//! does not compile.

use super::{number::Number, value::Value};
use crate::draw::Format;

impl Number<'_> {
    /// Shows exactly that many decimals, or dashes if they do not fit.
    #[inline(always)]
    pub fn decimals(&mut self, decimals: u8) -> Decimals<'_> {
        Decimals { number: self.reborrow(), format: Format::meter(decimals, decimals) }
    }

    /// Shows that many decimals, trailing zeros too, and fewer only where they do not fit. On `88.8`
    /// a reading so goes 19.9, 20.0, 20.1 and on to 100.
    #[inline(always)]
    pub fn decimals_up_to(&mut self, decimals: u8) -> DecimalsUpTo<'_> {
        DecimalsUpTo { number: self.reborrow(), format: Format::meter(0, decimals) }
    }

    /// Fills the digits to the left with zeros. A minus then takes the leftmost digit.
    #[inline(always)]
    pub fn zero_pad(&mut self) -> ZeroPadded<'_> {
        ZeroPadded { number: self.reborrow() }
    }
}

/// A [`Number`] with a fixed count of decimals, from [`Number::decimals`].
#[derive(Debug)]
#[must_use = "a format draws nothing until you call `set` or `set_fixed`"]
pub struct Decimals<'a> {
    number: Number<'a>,
    format: Format,
}

impl Decimals<'_> {
    /// Also pads with zeros, as [`Number::zero_pad`] does.
    #[inline(always)]
    pub fn zero_pad(&mut self) -> Decimals<'_> {
        Decimals { number: self.number.reborrow(), format: self.format.padded() }
    }

    /// [`Number::set`] in this format.
    #[inline(always)]
    pub fn set(&mut self, value: impl Value) -> bool {
        self.number.show_value(value, self.format)
    }

    /// [`Number::set_fixed`] in this format. It rounds once, from all of `value`'s decimals.
    #[inline(always)]
    pub fn set_fixed(&mut self, value: i32, decimals: u8) -> bool {
        self.number.show_rounded(value, decimals, self.format)
    }
}

/// A [`Number`] that drops decimals only to fit, from [`Number::decimals_up_to`].
#[derive(Debug)]
#[must_use = "a format draws nothing until you call `set` or `set_fixed`"]
pub struct DecimalsUpTo<'a> {
    number: Number<'a>,
    format: Format,
}

impl DecimalsUpTo<'_> {
    /// Also pads with zeros, as [`Number::zero_pad`] does.
    #[inline(always)]
    pub fn zero_pad(&mut self) -> DecimalsUpTo<'_> {
        DecimalsUpTo { number: self.number.reborrow(), format: self.format.padded() }
    }

    /// [`Number::set`] in this format.
    #[inline(always)]
    pub fn set(&mut self, value: impl Value) -> bool {
        self.number.show_value(value, self.format)
    }

    /// [`Number::set_fixed`] in this format. It rounds once, from all of `value`'s decimals.
    #[inline(always)]
    pub fn set_fixed(&mut self, value: i32, decimals: u8) -> bool {
        self.number.show_rounded(value, decimals, self.format)
    }
}

/// A [`Number`] that is padded with zeros, from [`Number::zero_pad`].
#[derive(Debug)]
#[must_use = "a format draws nothing until you call a method such as `set`"]
pub struct ZeroPadded<'a> {
    pub(super) number: Number<'a>,
}

impl ZeroPadded<'_> {
    /// Also fixes the decimals, as [`Number::decimals`] does.
    #[inline(always)]
    pub fn decimals(&mut self, decimals: u8) -> Decimals<'_> {
        Decimals {
            number: self.number.reborrow(),
            format: Format::meter(decimals, decimals).padded(),
        }
    }

    /// Also limits the decimals, as [`Number::decimals_up_to`] does.
    #[inline(always)]
    pub fn decimals_up_to(&mut self, decimals: u8) -> DecimalsUpTo<'_> {
        DecimalsUpTo { number: self.number.reborrow(), format: Format::meter(0, decimals).padded() }
    }

    /// [`Number::set`], padded.
    #[inline(always)]
    pub fn set(&mut self, value: impl Value) -> bool {
        self.number.show_value(value, Format::PLAIN.padded())
    }

    /// [`Number::set_fixed`], padded.
    #[inline(always)]
    pub fn set_fixed(&mut self, value: i32, decimals: u8) -> bool {
        self.number.show_exact(value, decimals, true)
    }

    /// [`Number::set_hex`], padded.
    #[inline(always)]
    pub fn set_hex(&mut self, value: u32) -> bool {
        self.number.show_hex(value, true)
    }
}
