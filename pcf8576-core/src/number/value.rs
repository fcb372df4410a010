//! The types that a number can show.

use super::{exact::Exact, field::Field, round::Format, word::Word};

/// What [`Number::set`](crate::Number::set) takes: `f32`, `f64`, `usize`, `isize` and the integers
/// of up to 64 bits. No other type can implement it.
#[diagnostic::on_unimplemented(
    message = "a number cannot show a `{Self}`",
    label = "expected `f32`, `f64` or an integer of up to 64 bits",
    note = "for text, use `set_text` or `set_fmt`"
)]
pub trait Value: Copy {
    #[doc(hidden)]
    fn show(self, field: &mut Field<'_>, format: Format) -> bool;
}

// Each float has as many limbs as hold all its bits at the least value that does not round to zero:
// 2^-21 on a narrow row, and 2^-61 on a wide one.

impl Value for f32 {
    #[inline(always)]
    fn show(self, field: &mut Field<'_>, format: Format) -> bool {
        if field.is_wide() {
            field.show(format, Some(10_u64.pow(7 - 1)), move || {
                let (negative, significand, exponent) = split_f32(self);
                // The whole part may pass 32 bits.
                Exact::<u64, [u32; 3]>::float(negative, u64::from(significand) << 32, exponent)
            })
        } else {
            field.show(format, None, move || {
                let (negative, significand, exponent) = split_f32(self);
                Exact::narrow_f32(negative, significand, exponent)
            })
        }
    }
}

impl Value for f64 {
    #[inline(always)]
    fn show(self, field: &mut Field<'_>, format: Format) -> bool {
        if field.is_wide() {
            field.show(format, Some(10_u64.pow(15 - 1)), move || exact_f64::<u64, 5>(self))
        } else {
            field.show(format, None, move || exact_f64::<u32, 3>(self))
        }
    }
}

#[inline(always)]
fn split_f32(value: f32) -> (bool, u32, i32) {
    let bits = value.to_bits();
    (bits >> 31 != 0, bits << 8 | 1 << 31, (bits >> 23 & 0xFF) as i32 - 127)
}

#[inline(always)]
fn exact_f64<W: Word, const LIMBS: usize>(value: f64) -> Exact<W, [u32; LIMBS]> {
    let bits = value.to_bits();
    Exact::float(bits >> 63 != 0, bits << 11 | 1 << 63, (bits >> 52 & 0x7FF) as i32 - 1023)
}

macro_rules! integers {
    ($($unsigned:ty, $signed:ty;)*) => {$(
        impl Value for $unsigned {
            #[inline(always)]
            fn show(self, field: &mut Field<'_>, format: Format) -> bool {
                show_integer(field, format, false, self as u64)
            }
        }

        impl Value for $signed {
            #[inline(always)]
            fn show(self, field: &mut Field<'_>, format: Format) -> bool {
                show_integer(field, format, self < 0, self.unsigned_abs() as u64)
            }
        }
    )*};
}

integers! { u8, i8; u16, i16; u32, i32; u64, i64; usize, isize; }

#[inline(always)]
fn show_integer(field: &mut Field<'_>, format: Format, negative: bool, magnitude: u64) -> bool {
    if field.is_wide() {
        field.show(format, None, move || Exact::<u64, ()>::integer(negative, magnitude))
    } else {
        let magnitude = u32::saturate(magnitude);
        field.show(format, None, move || Exact::<u32, ()>::integer(negative, magnitude))
    }
}
