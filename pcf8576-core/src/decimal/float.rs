//! Floats, which are taken apart by their bits.
//!
//! The exponents of NaN and infinity make them too large, and those of zero and the subnormals make
//! them vanish, so none needs a case of its own.

use super::{
    fixed::Fixed,
    fraction::{Fraction, LIMB_BITS, LIMB_MASK},
    word::Word,
};

/// How many numerals an `f32` is good for.
pub const F32_NUMERALS: usize = 7;
/// The first whole part with that many.
const F32_PRECISE: u32 = 10_u32.pow(F32_NUMERALS as u32 - 1);

/// A float for a row that a `W` can fill.
pub trait Float<W>: Copy {
    /// With at most `most` decimals, and no more than fit in `width` numerals.
    fn fixed(self, most: usize, width: usize) -> Fixed<W>;
}

// An `f64` is good for 15 numerals. Each float has as many limbs as hold all its bits at the least
// value that does not round to zero: 2^-25 on a narrow row, and 2^-61 on a wide one.

impl Float<u32> for f32 {
    fn fixed(self, most: usize, width: usize) -> Fixed<u32> {
        narrow_f32(self).fixed(most, width, F32_PRECISE)
    }
}

impl Float<u64> for f32 {
    fn fixed(self, most: usize, width: usize) -> Fixed<u64> {
        let (negative, significand, exponent) = split(self);
        any::<u64, 3>(negative, u64::from(significand) << 32, exponent).fixed(
            most,
            width,
            F32_PRECISE.into(),
        )
    }
}

impl Float<u32> for f64 {
    fn fixed(self, most: usize, width: usize) -> Fixed<u32> {
        any_f64::<u32, 3>(self).fixed(most, width, u32::LIMIT)
    }
}

impl Float<u64> for f64 {
    fn fixed(self, most: usize, width: usize) -> Fixed<u64> {
        any_f64::<u64, 5>(self).fixed(most, width, const { 10_u64.pow(14) })
    }
}

/// A float in binary fixed point, from which decimals come one at a time and exactly.
struct Exact<W, F> {
    negative: bool,
    /// `W::LIMIT` or more if no row can show it.
    whole: W,
    fraction: F,
}

impl<W: Word, F: Fraction> Exact<W, F> {
    /// `precise` is the first whole part with as many numerals as the float is good for.
    fn fixed(self, most: usize, width: usize, precise: W) -> Fixed<W> {
        let Self { negative, mut whole, mut fraction } = self;
        // It stops at `full`, which has `width` numerals, or with a decimal on every digit but one.
        let (mut full, mut room) = (W::from(1), 0);
        for _ in 1..width {
            (full, room) = (full * W::from(10), room + 1);
        }
        let (mut decimals, mut meaningful) = (0, 0);
        while decimals < most.min(room) && whole < full {
            decimals += 1;
            if whole < precise {
                meaningful = decimals;
            }
            whole = whole * W::from(10) + W::from(fraction.pop_decimal());
        }
        let (decimals, meaningful) = (decimals as u8, meaningful as u8);
        // The later limbs can carry into it, but never from 4 to 5.
        let next = ((fraction.first_limb() * 10) >> LIMB_BITS) as u8;
        Fixed { magnitude: whole, negative, decimals, next, meaningful }
    }
}

/// The commonest case, an `f32` on a narrow row, without 64-bit arithmetic. Its 24 bits reach into
/// two words at most.
fn narrow_f32(value: f32) -> Exact<u32, (u32, u32)> {
    let (negative, significand, exponent) = split(value);
    // Any value beyond these is too large, or rounds to zero, just as they do.
    let exponent = exponent.clamp(-LIMB_BITS, 30);
    let by = if exponent < 0 { 3 - exponent } else { 31 - exponent };
    let (upper, lower) = (significand >> by, significand << (32 - by) >> 4);
    let (whole, high, low) = if exponent < 0 { (0, upper, lower) } else { (upper, lower, 0) };
    Exact { negative, whole, fraction: (high, low) }
}

fn any_f64<W: Word, const LIMBS: usize>(value: f64) -> Exact<W, [u32; LIMBS]> {
    let bits = value.to_bits();
    any(bits >> 63 != 0, bits << 11 | 1 << 63, (bits >> 52 & 0x7FF) as i32 - 1023)
}

/// The sign, the significand with its leading one at the top, and the power of two of that one.
fn split(value: f32) -> (bool, u32, i32) {
    let bits = value.to_bits();
    (bits >> 31 != 0, bits << 8 | 1 << 31, (bits >> 23 & 0xFF) as i32 - 127)
}

/// The value of a float whose leading one, at the top of `significand`, is worth `2^exponent`.
fn any<W: Word, const LIMBS: usize>(
    negative: bool,
    significand: u64,
    exponent: i32,
) -> Exact<W, [u32; LIMBS]> {
    let mut power = exponent - 63;
    let whole =
        if power > 0 { W::LIMIT } else { W::saturate(scale(significand, power)).min(W::LIMIT) };
    let fraction = core::array::from_fn(|_| {
        power += LIMB_BITS;
        scale(significand, power) as u32 & LIMB_MASK
    });
    Exact { negative, whole, fraction }
}

/// The low bits of the whole part of `significand * 2^power`.
fn scale(significand: u64, power: i32) -> u64 {
    let by = power.unsigned_abs();
    if power < 0 { significand.unbounded_shr(by) } else { significand.unbounded_shl(by) }
}
