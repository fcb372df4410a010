//! The types that a number can show, and the arithmetic that each needs on a row of some width.

use crate::{
    decimal::{Decimal, Fixed, NarrowFloat, WideFloat, Word},
    draw::{Notation, Row, Speller},
};

/// What [`Number::set`](crate::Number::set) takes: `f32`, `f64`, `usize`, `isize` and the integers
/// of up to 64 bits. No other type can implement it.
#[diagnostic::on_unimplemented(
    message = "a number cannot show a `{Self}`",
    label = "expected `f32`, `f64` or an integer of up to 64 bits",
    note = "for text, use `set_text` or `set_fmt`"
)]
pub trait Value: Copy {
    #[doc(hidden)]
    fn show(self, row: &mut Row<'_>, format: Format) -> bool;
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

#[derive(Clone, Copy, Debug)]
pub struct Format {
    pub places: Places,
    pub zero_pad: bool,
}

/// How many decimals to show.
#[derive(Clone, Copy, Debug)]
pub enum Places {
    /// As many as fit, less trailing zeros.
    Needed,
    Exactly(u8),
    /// As many of those as fit.
    UpTo(u8),
}

/// `decimal` is a closure so that taking a value apart is code that all calls share. Each arm has a
/// closure of its own too, so that a firmware links only the formats that it uses.
#[inline(always)]
fn show<D: Decimal>(row: &mut Row<'_>, format: Format, decimal: impl Fn() -> D) -> bool {
    let Format { places, zero_pad } = format;
    match places {
        Places::Needed => row.show_figure(
            Notation::Plain,
            zero_pad,
            #[inline(always)]
            move |speller| {
                let (room, all_whole) = (speller.room, !speller.has_partial_digits());
                let Some(figure) = decimal().closest(
                    room,
                    #[inline(always)]
                    |figure| all_whole || speller.spell(figure),
                ) else {
                    return false;
                };
                speller.spell(figure);
                true
            },
        ),
        Places::Exactly(decimals) => row.show_figure(
            Notation::Meter,
            zero_pad,
            #[inline(always)]
            move |speller| spell_rounded(speller, decimal(), decimals),
        ),
        Places::UpTo(most) => row.show_figure(
            Notation::Meter,
            zero_pad,
            #[inline(always)]
            move |speller| {
                (0..=most).rev().any(
                    #[inline(always)]
                    |decimals| spell_rounded(speller, decimal(), decimals),
                )
            },
        ),
    }
}

#[inline(always)]
fn spell_rounded(speller: &mut Speller<'_>, value: impl Decimal, decimals: u8) -> bool {
    speller.room.allows(decimals.into())
        && value.rounded(decimals.into()).is_some_and(
            #[inline(always)]
            |figure| speller.spell(figure),
        )
}

/// `value`, whose last `decimals` digits lie after the point, with just those decimals.
#[inline(always)]
pub fn show_fixed(row: &mut Row<'_>, value: i32, decimals: u8, zero_pad: bool) -> bool {
    row.show_figure(
        Notation::Meter,
        zero_pad,
        #[inline(always)]
        move |speller| spell_rounded(speller, fixed(value, decimals), decimals),
    )
}

/// As `show_fixed`, in any format.
#[inline(always)]
pub fn show_fixed_as(row: &mut Row<'_>, value: i32, decimals: u8, format: Format) -> bool {
    show(row, format, move || fixed(value, decimals))
}

#[inline(always)]
fn fixed(value: i32, decimals: u8) -> Fixed<u32> {
    Fixed { negative: value < 0, magnitude: value.unsigned_abs(), decimals: decimals.into() }
}

macro_rules! floats {
    ($($float:ty),*) => {$(
        impl Value for $float {
            #[inline(always)]
            fn show(self, row: &mut Row<'_>, format: Format) -> bool {
                match row.full_width() {
                    ..=8 => show(row, format, move || NarrowFloat(self)),
                    _ => show(row, format, move || WideFloat(self)),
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
            fn show(self, row: &mut Row<'_>, format: Format) -> bool {
                let (negative, magnitude) = (self.unsigned().is_none(), self.abs_diff(0) as u64);
                // On up to 9 digits, a value that 32 bits cut short is too long either way.
                if <$integer>::BITS <= 32 || row.full_width() <= 9 {
                    show_integer(row, format, negative, u32::saturate(magnitude))
                } else {
                    show_integer(row, format, negative, magnitude)
                }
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

#[inline(always)]
fn show_integer(row: &mut Row<'_>, format: Format, negative: bool, magnitude: impl Word) -> bool {
    let places = match format.places {
        // Only where some digit cannot draw its numeral could 5.0 serve in place of 5.
        Places::Needed if !row.has_partial_digits() => Places::Exactly(0),
        places => places,
    };
    show(row, Format { places, ..format }, move || Fixed { negative, magnitude, decimals: 0 })
}
