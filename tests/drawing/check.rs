//! What the topics share in running their cases.

use pcf8576::Number;
use proptest::test_runner::{Config, RngSeed};

use crate::bench::{Bench, Described};
use crate::layouts::{Tangled, Tidy};

/// [`case_on`] both wirings of `rows.lcd`.
#[track_caller]
pub fn case(row: &str, call: impl Fn(&mut Number<'_>) -> bool, shows: &str, returns: bool) {
    case_on::<Tidy>(row, &call, shows, returns);
    case_on::<Tangled>(row, &call, shows, returns);
}

/// Checks a call on a [row](Bench::row), whatever the glass showed before.
#[track_caller]
pub fn case_on<L: Described>(
    row: &str,
    call: impl Fn(&mut Number<'_>) -> bool,
    shows: &str,
    returns: bool,
) {
    let mut bench = Bench::<L>::new();
    let row = bench.row(row);
    let mut other = L::BLANK;
    other.number(&row.name).set(-1.2_f32);
    for before in [L::BLANK, L::ALL_ON, other] {
        bench.show(before);
        let (shown, returned) = bench.draw(&row, &call);
        assert_eq!((&*shown, returned), (shows, returns), "after {before:?}");
    }
}

pub fn seeded(seed: u64) -> Config {
    Config { rng_seed: RngSeed::Fixed(seed), failure_persistence: None, ..Config::default() }
}
