//! Values that are hard on a row of a given width: about as long as it, and close to an edge.

use proptest::prelude::*;
use proptest::{collection::vec, option};

/// A float, and the count of decimals to ask for, if any.
pub type Float<F> = (F, Option<u8>);

/// Up to `most` digits, often with the runs that carry, vanish or fill a half digit.
fn digits(most: usize) -> impl Strategy<Value = u128> {
    let run = prop_oneof![2 => Just(None), 1 => Just(Some(9)), 1 => Just(Some(0))];
    (vec(0..10_u128, 1..=most), run, 0..3_usize, 0..2_usize, any::<bool>()).prop_map(
        |(mut digits, run, head, tail, starts_with_one)| {
            let end = digits.len().saturating_sub(tail);
            if let Some(run) = run {
                digits[head.min(end)..end].fill(run);
            }
            if starts_with_one {
                digits[0] = 1;
            }
            digits.iter().fold(0, |value, digit| value * 10 + digit)
        },
    )
}

pub fn integer(width: usize) -> impl Strategy<Value = i128> {
    let near_a_power_of_two = (0..=64, -2..=2_i128).prop_map(|(power, by)| (1_i128 << power) + by);
    // These would fit, were their top bits dropped.
    let wrapping = (20..64, 0..1000_i128).prop_map(|(power, low)| (1_i128 << power) + low);
    let magnitude = prop_oneof![
        6 => digits(width + 1).prop_map(|digits| digits as i128),
        1 => near_a_power_of_two,
        1 => wrapping,
    ];
    (magnitude, any::<bool>()).prop_map(|(value, negate)| if negate { -value } else { value })
}

/// The arguments of `set_fixed`.
pub fn scaled(width: usize) -> impl Strategy<Value = (i32, u8)> {
    let clamp = |value: i128| value.clamp(i32::MIN.into(), i32::MAX.into()) as i32;
    (integer(width.min(10)).prop_map(clamp), decimals(width))
}

pub fn decimals(width: usize) -> impl Strategy<Value = u8> {
    prop_oneof![6 => 0..=width as u8, 3 => 0..3_u8, 1 => any::<u8>()]
}

/// Decimal text, and the count of decimals at which it is on an edge.
fn edge(width: usize) -> impl Strategy<Value = (String, u8)> {
    let count = || 0..=width as u8;
    let half_way = (digits(width), count())
        .prop_map(|(digits, count)| (format!("{digits}.5e-{count}"), count));
    let round = (digits(width + 1), count())
        .prop_map(|(digits, count)| (format!("{digits}e-{count}"), count));
    // The least that does not round to zero needs the most bits of fraction.
    let least = count().prop_map(|count| (format!("0.5e-{count}"), count));
    // An odd number over 2^(n + 1) is half-way at n decimals, and a float holds it exactly.
    let tie = (0..2000_u128, count()).prop_map(|(half, count)| {
        (format!("{}e-{}", (2 * half + 1) * 5_u128.pow(u32::from(count) + 1), count + 1), count)
    });
    prop_oneof![4 => half_way, 2 => round, 1 => least, 2 => tie]
}

macro_rules! floats {
    ($($name:ident: $float:ident, $bits:ident;)*) => {$(
        pub fn $name(width: usize) -> impl Strategy<Value = Float<$float>> {
            let steps = prop_oneof![Just(0), -2..=2_i8];
            let on_edge = (edge(width), steps, any::<[bool; 2]>()).prop_map(
                |((text, count), steps, [negate, fixed])| {
                    let bits = text.parse::<$float>().unwrap().to_bits();
                    let value = $float::from_bits(bits.saturating_add_signed(steps.into()));
                    (if negate { -value } else { value }, fixed.then_some(count))
                },
            );
            let anything = prop_oneof![
                any::<$bits>().prop_map($float::from_bits),
                prop::num::$float::ANY,
                (-2.0..2.0 as $float, -70..70).prop_map(|(x, power)| x * $float::powi(2.0, power)),
            ];
            prop_oneof![4 => on_edge, 1 => (anything, option::of(decimals(width)))]
        }
    )*};
}

floats! {
    single: f32, u32;
    double: f64, u64;
}
