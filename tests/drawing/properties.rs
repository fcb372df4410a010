//! Random values on random rows, against the oracle.

use pcf8576::{Number, Value};
use proptest::option;
use proptest::prelude::*;

use crate::bench::{Bench, Described};
use crate::layouts::{Regular, Scattered};
use crate::oracle::{self, Decimal, Outcome, Style};
use crate::random::check;
use crate::row::Row;
use crate::values;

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
            expect_set(row, Decimal::float(value.into()), Some(7), decimals, style.limited())
        },
    );
}

#[test]
fn any_f64() {
    check(
        values::double,
        |number, &(value, decimals), pad| set(number, value, decimals, pad),
        |row, &(value, decimals), style| {
            expect_set(row, Decimal::float(value), Some(15), decimals, style.limited())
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
    check(
        values::scaled,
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
