//! Random values on random rows, against the oracle. `PROPTEST_CASES=20000` makes a long run of it.

use std::cell::RefCell;

use pcf8576::{Number, Value};
use proptest::option;
use proptest::prelude::*;
use proptest::test_runner::{Config, TestRunner};

use crate::bench::{Bench, Described};
use crate::check::seeded;
use crate::layouts::{Regular, Scattered};
use crate::oracle::{self, Decimal, Outcome, Style};
use crate::row::Row;
use crate::values;

/// On every random row, `call` must give what `expect` says, and touch nothing else. Both are told
/// whether to pad with zeros.
fn check<S: Strategy>(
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
        let result = TestRunner::new(config).run(&cases, |(input, pad, all_on)| {
            let mut bench = bench.borrow_mut();
            if let Some(all_on) = all_on {
                bench.show(if all_on { L::ALL_ON } else { L::BLANK });
            }
            let outcome = bench.draw(row, |number| call(number, &input, pad));
            let up_to = |most_numerals| expect(row, &input, Style { zero_pad: pad, most_numerals });
            // Past 19 digits, a value may be shown or be treated as not fitting.
            if outcome != up_to(19) {
                prop_assert_eq!(outcome, up_to(usize::MAX));
            }
            Ok(())
        });
        if let Err(error) = result {
            panic!("on `{}` of {}: {error}", row.name, std::any::type_name::<L>());
        }
    }
}

fn set(number: &mut Number<'_>, value: impl Value, decimals: Option<u8>, pad: bool) -> bool {
    match (decimals, pad) {
        (None, false) => number.set(value),
        (None, true) => number.zero_pad().set(value),
        (Some(count), false) => number.decimals(count).set(value),
        // The formats go in either order.
        (Some(count), true) if count % 2 == 0 => number.decimals(count).zero_pad().set(value),
        (Some(count), true) => number.zero_pad().decimals(count).set(value),
    }
}

fn expect_set(
    row: &Row,
    value: Option<Decimal>,
    significant: Option<usize>,
    decimals: Option<u8>,
    style: Style,
) -> Outcome {
    match (value, decimals) {
        (None, _) => oracle::dashes(row),
        (Some(value), None) => oracle::closest(row, &value, significant, style),
        (Some(value), Some(count)) => oracle::exactly(row, &value, count.into(), style),
    }
}

#[test]
fn any_f32() {
    check(
        values::single,
        |number, &(value, decimals), pad| set(number, value, decimals, pad),
        |row, &(value, decimals), style| {
            expect_set(row, Decimal::float(value.into()), Some(7), decimals, style)
        },
    );
}

#[test]
fn any_f64() {
    check(
        values::double,
        |number, &(value, decimals), pad| set(number, value, decimals, pad),
        |row, &(value, decimals), style| {
            expect_set(row, Decimal::float(value), Some(15), decimals, style)
        },
    );
}

/// One integer type: its range, and `set` for a value in it.
type Integer = (i128, i128, fn(&mut Number<'_>, i128, Option<u8>, bool) -> bool);

macro_rules! integers {
    ($($type:ty),*) => {
        [$((<$type>::MIN as i128, <$type>::MAX as i128, |number, value, decimals, pad| {
            set(number, value as $type, decimals, pad)
        })),*]
    };
}

const INTEGERS: [Integer; 10] = integers!(u8, i8, u16, i16, u32, i32, u64, i64, usize, isize);

#[test]
fn any_integer() {
    let inputs = |width| {
        // A value out of range becomes its type's least or greatest, which are edges too.
        (0..INTEGERS.len(), values::integer(width), option::weighted(0.3, values::decimals(width)))
            .prop_map(|(kind, value, decimals)| {
                let (least, greatest, _) = INTEGERS[kind];
                let value = if least == 0 { value.abs() } else { value };
                (kind, value.clamp(least, greatest), decimals)
            })
    };
    check(
        inputs,
        |number, &(kind, value, decimals), pad| INTEGERS[kind].2(number, value, decimals, pad),
        |row, &(_, value, decimals), style| {
            expect_set(row, Some(Decimal::integer(value)), None, decimals, style)
        },
    );
}

#[test]
fn any_fixed_point_value() {
    let clamp = |value: i128| value.clamp(i32::MIN.into(), i32::MAX.into()) as i32;
    check(
        |width| (values::integer(width.min(10)).prop_map(clamp), values::decimals(width)),
        |number, &(value, decimals), pad| match pad {
            true => number.zero_pad().set_fixed(value, decimals),
            false => number.set_fixed(value, decimals),
        },
        |row, &(value, decimals), style| {
            let decimals = decimals.into();
            oracle::exactly(row, &Decimal::fixed(value.into(), decimals), decimals, style)
        },
    );
}

#[test]
fn any_hexadecimal_value() {
    check(
        |_| (any::<u32>(), 0..=32_u32).prop_map(|(bits, shift)| bits.unbounded_shr(shift)),
        |number, &value, pad| match pad {
            true => number.zero_pad().set_hex(value),
            false => number.set_hex(value),
        },
        |row, &value, style| oracle::hex(row, value, style),
    );
}

#[test]
fn clear_blanks_any_row() {
    fn clears<L: Described>() {
        let mut bench = Bench::<L>::new();
        for row in Row::all(&bench.table).collect::<Vec<_>>() {
            bench.show(L::ALL_ON);
            assert_eq!(bench.draw(&row, |number| number.clear()).0, "_".repeat(row.places.len()));
        }
    }
    clears::<Regular>();
    clears::<Scattered>();
}
