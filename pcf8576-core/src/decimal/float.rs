//! Figures from floats, which are taken apart by their bits.
//!
//! The exponents of NaN and infinity make them too large, and those of zero and the subnormals make
//! them vanish, so none needs a case of its own.

use super::{
    exact::Exact,
    figure::{Decimal, Figure, Room},
    fraction::{LIMB_BITS, LIMB_MASK},
    word::Word,
};

/// A float for a row of at most 8 digits, which 32-bit arithmetic serves.
#[derive(Clone, Copy)]
pub struct NarrowFloat<T>(pub T);

/// A float for a row of any width.
#[derive(Clone, Copy)]
pub struct WideFloat<T>(pub T);

macro_rules! floats {
    ($($float:ty: $word:ty, $exact:expr, $digits:literal;)*) => {$(
        impl Decimal for $float {
            type Word = $word;

            #[inline(always)]
            fn rounded(self, decimals: usize) -> Option<Figure<$word>> {
                $exact(self.0).rounded(decimals)
            }

            #[inline(always)]
            fn closest(
                self,
                room: Room,
                can_draw: impl FnMut(Figure<$word>) -> bool,
            ) -> Option<Figure<$word>> {
                // The optimiser drops the test of precision where no row is wide enough to need it.
                let precision = const { <$word>::pow(10, $digits - 1) };
                let precision = (room.width > $digits).then_some(precision);
                $exact(self.0).closest(room, precision, can_draw)
            }
        }
    )*};
}

// An `f32` is good for 7 digits, and an `f64` for 15, which is all of a narrow row. Each has as
// many limbs as hold all its bits at the least value that does not round to zero: 2^-25 on a narrow
// row, and 2^-61 on a wide one.
floats! {
    NarrowFloat<f32>: u32, narrow_f32, 7;
    NarrowFloat<f64>: u32, any_f64::<u32, 3>, 8;
    WideFloat<f32>: u64, wide_f32, 7;
    WideFloat<f64>: u64, any_f64::<u64, 5>, 15;
}

/// The sign, the significand with its leading one at the top, and the power of two of that one.
#[inline(always)]
fn split(value: f32) -> (bool, u32, i32) {
    let bits = value.to_bits();
    (bits >> 31 != 0, bits << 8 | 1 << 31, (bits >> 23 & 0xFF) as i32 - 127)
}

/// The commonest case, without 64-bit shifts. The 24 bits reach into two words at most.
#[inline(always)]
fn narrow_f32(value: f32) -> Exact<u32, (u32, u32)> {
    let (negative, significand, exponent) = split(value);
    // Any value beyond these is too large, or rounds to zero, just as they do.
    let exponent = exponent.clamp(-LIMB_BITS, 30);
    let by = if exponent < 0 { 3 - exponent } else { 31 - exponent };
    let (upper, lower) = (significand >> by, significand << (32 - by) >> 4);
    let (whole, high, low) = if exponent < 0 { (0, upper, lower) } else { (upper, lower, 0) };
    Exact { negative, whole, fraction: (high, low) }
}

#[inline(always)]
fn wide_f32(value: f32) -> Exact<u64, [u32; 3]> {
    let (negative, significand, exponent) = split(value);
    exact(negative, u64::from(significand) << 32, exponent)
}

#[inline(always)]
fn any_f64<W: Word, const LIMBS: usize>(value: f64) -> Exact<W, [u32; LIMBS]> {
    let bits = value.to_bits();
    exact(bits >> 63 != 0, bits << 11 | 1 << 63, (bits >> 52 & 0x7FF) as i32 - 1023)
}

/// The value of a float whose leading one, at the top of `significand`, is worth `2^exponent`.
#[inline(always)]
fn exact<W: Word, const LIMBS: usize>(
    negative: bool,
    significand: u64,
    exponent: i32,
) -> Exact<W, [u32; LIMBS]> {
    let (mut whole, mut fraction) = (W::LIMIT, [0; LIMBS]);
    if exponent < W::BITS {
        let mut power = exponent - 63;
        whole = W::saturate(scale(significand, power)).min(W::LIMIT);
        for limb in &mut fraction {
            power += LIMB_BITS;
            *limb = scale(significand, power) as u32 & LIMB_MASK;
        }
    }
    Exact { negative, whole, fraction }
}

/// The low bits of the whole part of `significand * 2^power`.
fn scale(significand: u64, power: i32) -> u64 {
    let by = power.unsigned_abs();
    if power < 0 { significand.unbounded_shr(by) } else { significand.unbounded_shl(by) }
}
