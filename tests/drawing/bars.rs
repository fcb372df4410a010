//! A bar of five steps over three chips, whose third step has two electrodes.

use pcf8576::Bar;
use proptest::prelude::*;

use crate::bench::Bench;
use crate::check::seeded;
use crate::layouts::Signs;

const STEPS: [&str; 5] = ["step1", "step2", "step3a step3b", "step4", "step5"];

/// The call must light these steps and put out the others, on a dark glass and a lit one, and
/// change nothing else.
#[track_caller]
fn check(call: impl Fn(&mut Bar<'_>), steps: &[&str]) {
    let mut bench = Bench::<Signs>::new();
    for before in [Signs::BLANK, Signs::ALL_ON] {
        let lit = bench.after(|glass| *glass = before);
        let others = lit.split_whitespace().filter(|cell| !cell.starts_with("step"));
        let mut expected: Vec<_> = others.chain(steps.iter().flat_map(|s| s.split(' '))).collect();
        let lit = bench.after(|glass| call(&mut glass.level()));
        let mut lit: Vec<_> = lit.split_whitespace().collect();
        expected.sort_unstable();
        lit.sort_unstable();
        assert_eq!(lit, expected);
    }
}

#[test]
fn steps_light_in_order_and_saturate() {
    for count in 0..=5 {
        check(|bar| bar.set(count), &STEPS[..count]);
    }
    for count in [6, 256, 65_536, usize::MAX] {
        check(|bar| bar.set(count), &STEPS);
    }
    check(|bar| bar.clear(), &[]);
    assert_eq!(Signs::default().level().steps(), 5);
}

#[test]
fn a_needle_is_one_step_and_stops_at_the_last() {
    for index in 0..5 {
        check(|bar| bar.set_needle(index), &STEPS[index..=index]);
    }
    for index in [5, 256, 65_536, usize::MAX] {
        check(|bar| bar.set_needle(index), &["step5"]);
    }
}

#[test]
fn a_percentage_goes_to_the_nearest_step() {
    for (percent, count) in [(0, 0), (9, 0), (10, 1), (29, 1), (30, 2), (89, 4), (90, 5), (100, 5)]
    {
        check(|bar| bar.set_scaled(percent, 100), &STEPS[..count]);
    }
}

#[test]
fn a_scale_has_ends() {
    check(|bar| bar.set_scaled(0, 0), &[]);
    check(|bar| bar.set_scaled(7, 0), &[]);
    check(|bar| bar.set_scaled(u32::MAX, 1), &STEPS);
    check(|bar| bar.set_scaled(u32::MAX, u32::MAX), &STEPS);
    check(|bar| bar.set_scaled(u32::MAX / 2, u32::MAX), &STEPS[..2]);
    check(|bar| bar.set_scaled(u32::MAX / 2 + 1, u32::MAX), &STEPS[..3]);
}

proptest! {
    #![proptest_config(seeded(2))]

    #[test]
    fn any_scale_rounds_at_the_middle_of_a_step(
        max in prop_oneof![1..40_u32, 1..=u32::MAX],
        tenths in 0..=11_u64,
        by in -1..=1_i64,
    ) {
        let value = (u64::from(max) * tenths / 10).saturating_add_signed(by);
        let value = u32::try_from(value).unwrap_or(u32::MAX);
        // Step n is lit from (n - 1/2) / 5 of the scale.
        let reached = |step: &u64| 10 * u64::from(value) >= (2 * step - 1) * u64::from(max);
        check(|bar| bar.set_scaled(value, max), &STEPS[..(1..=5).filter(reached).count()]);
    }
}
