//! The types that a number can show.

use crate::{
    decimal::{Fixed, Word},
    draw::{self, Format, Row, RowTable},
};

/// What [`Number::set`](crate::Number::set) takes: `f32`, `f64`, `usize`, `isize` and the integers
/// of up to 64 bits. No other type can implement it.
#[diagnostic::on_unimplemented(
    message = "a number cannot show a `{Self}`",
    label = "expected `f32`, `f64` or an integer of up to 64 bits",
    note = "for text, use `set_text` or `set_fmt`"
)]
pub trait Value: Copy {
    /// `row` is all or part of that of `table`, which unlike it is known at compile time.
    #[doc(hidden)]
    fn show(self, ram: &mut [u8], row: &Row, table: &RowTable, format: Format) -> bool;
}

/// A field of [`Number::set_time`](crate::Number::set_time): any [`Value`] but a float.
#[diagnostic::on_unimplemented(
    message = "the fields of a time cannot be `{Self}`",
    label = "expected integers of up to 64 bits"
)]
pub trait Integer: Value {
    /// `None` if it is negative.
    #[doc(hidden)]
    fn unsigned(self) -> Option<u64>;
}

macro_rules! floats {
    ($($float:ty),*) => {$(
        impl Value for $float {
            #[inline(always)]
            fn show(self, ram: &mut [u8], row: &Row, table: &RowTable, format: Format) -> bool {
                match table.is_narrow() {
                    true => draw::show_float::<u32>(ram, row, self, format, table.is_simple),
                    false => draw::show_float::<u64>(ram, row, self, format, table.is_simple),
                }
            }
        }
    )*};
}

floats!(f32, f64);

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl Value for $integer {
            #[inline(always)]
            fn show(self, ram: &mut [u8], row: &Row, table: &RowTable, format: Format) -> bool {
                let is_simple = table.is_simple;
                // Only where some digit cannot draw its numeral could 5.0 serve in place of 5.
                let fits_i32 = i32::try_from(<$integer>::MAX).is_ok();
                if format.trimmed && !table.lacks_symbols && fits_i32 {
                    return draw::show_exact(ram, row, self as i32, 0, format.zero_pad, is_simple);
                }
                let (magnitude, negative) = (self.abs_diff(0) as u64, self.unsigned().is_none());
                // On a narrow row, a value that 32 bits cut short is too long either way.
                if <$integer>::BITS <= 32 || table.is_narrow() {
                    let value = Fixed::new(negative, u32::saturate(magnitude), 0);
                    return draw::show_fixed(ram, row, &value, format, is_simple);
                }
                draw::show_fixed(ram, row, &Fixed::new(negative, magnitude, 0), format, is_simple)
            }
        }

        impl Integer for $integer {
            #[inline(always)]
            fn unsigned(self) -> Option<u64> {
                self.try_into().ok()
            }
        }
    )*};
}

integers!(u8, i8, u16, i16, u32, i32, u64, i64, usize, isize);
