//! Runs a property on every row of the random wirings. `PROPTEST_CASES=20000` makes a long run.

use std::cell::RefCell;

use pcf8576::Number;
use proptest::prelude::*;
use proptest::test_runner::{Config, TestRunner};

use crate::bench::{Bench, Described};
use crate::check::seeded;
use crate::layouts::{Regular, Scattered};
use crate::oracle::{Outcome, Style};
use crate::row::Row;

/// On every random row, upright or rotated, `call` must give what `expect` says, and touch nothing
/// else. `inputs` is given the row's width, and the other two are told whether to pad with zeros.
pub fn check<S: Strategy>(
    inputs: impl Fn(usize) -> S,
    call: impl Fn(&mut Number<'_>, &S::Value, bool) -> bool,
    expect: impl Fn(&Row, &S::Value, Style) -> Outcome,
) {
    check_on::<Regular, S>(&inputs, &call, &expect);
    check_on::<Scattered, S>(&inputs, &call, &expect);
}

fn check_on<L: Described, S: Strategy>(
    inputs: impl Fn(usize) -> S,
    call: impl Fn(&mut Number<'_>, &S::Value, bool) -> bool,
    expect: impl Fn(&Row, &S::Value, Style) -> Outcome,
) {
    let bench = RefCell::new(Bench::<L>::new());
    let rows: Vec<_> = Row::all(&bench.borrow().table).collect();
    for (seed, row) in (0..).zip(&rows) {
        let config = Config { cases: Config::default().cases / 4, ..seeded(seed) };
        // Most calls draw over what the last one left.
        let before = prop_oneof![6 => Just(None), 1 => Just(Some(false)), 1 => Just(Some(true))];
        let cases = (inputs(row.places.len()), prop::bool::weighted(0.3), before);
        let result = TestRunner::new(config).run(&cases, |(input, zero_pad, all_on)| {
            let mut bench = bench.borrow_mut();
            if let Some(all_on) = all_on {
                bench.show(if all_on { L::ALL_ON } else { L::BLANK });
            }
            let outcome = bench.draw(row, |number| call(number, &input, zero_pad));
            let style = Style { zero_pad, most_numerals: usize::MAX };
            prop_assert_eq!(outcome, expect(row, &input, style));
            Ok(())
        });
        if let Err(error) = result {
            panic!("on `{}` of {}: {error}", row.name, std::any::type_name::<L>());
        }
    }
}
