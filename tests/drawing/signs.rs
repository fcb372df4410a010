//! Signs and choices, and elements that overlap.

use crate::bench::Bench;
use crate::layouts::{Signs, SignsUnit};

#[test]
fn a_sign_is_set_toggled_and_cleared_alone() {
    let mut bench = Bench::<Signs>::new();
    assert_eq!(bench.after(|glass| glass.bell().set(true)), "bell");
    assert_eq!(bench.after(|glass| glass.bell().set(true)), "bell");
    assert_eq!(bench.after(|glass| glass.step2().toggle()), "step2 bell");
    assert_eq!(bench.after(|glass| glass.bell().toggle()), "step2");
    assert_eq!(bench.after(|glass| glass.kg().set(true)), "kg step2");
    assert_eq!(bench.after(|glass| glass.step2().set(false)), "kg");
    assert_eq!(bench.after(|glass| glass.kg().clear()), "");
}

#[test]
fn a_sign_of_several_electrodes_is_on_only_if_all_are() {
    let mut bench = Bench::<Signs>::new();
    assert_eq!(bench.after(|glass| glass.celsius().set(true)), "degree c");
    assert_eq!(bench.after(|glass| glass.fahrenheit().toggle()), "degree c f");
    assert_eq!(bench.after(|glass| glass.celsius().toggle()), "f");
    assert_eq!(bench.after(|glass| glass.fahrenheit().toggle()), "degree f");
    assert_eq!(bench.after(|glass| glass.fahrenheit().clear()), "");
}

#[test]
fn a_choice_shows_one_sign_whichever_came_before() {
    let units = [
        (SignsUnit::Celsius, "bell degree c"),
        (SignsUnit::Fahrenheit, "bell degree f"),
        (SignsUnit::Kg, "kg bell"),
    ];
    let mut bench = Bench::<Signs>::new();
    bench.after(|glass| glass.bell().set(true));
    for (before, _) in units {
        for (unit, lit) in units {
            bench.after(|glass| glass.unit().set(before));
            assert_eq!(bench.after(|glass| glass.unit().set(unit)), lit, "after {before:?}");
        }
        bench.after(|glass| glass.unit().set(before));
        assert_eq!(bench.after(|glass| glass.unit().clear()), "bell");
    }
}

#[test]
fn where_elements_overlap_the_last_write_wins() {
    let mut bench = Bench::<Signs>::new();
    assert_eq!(bench.after(|glass| glass.dot().set(true)), "d1.dp");
    assert_eq!(bench.after(|glass| assert!(glass.count().set(-1))), "d2.b d2.c neg");
    assert_eq!(bench.after(|glass| assert!(glass.count().set(1.1))), "d1.b d1.c d1.dp d2.b d2.c");
    assert_eq!(bench.after(|glass| glass.dot().toggle()), "d1.b d1.c d2.b d2.c");
    assert_eq!(bench.after(|glass| assert!(glass.d1().set(4))), "d1.f d1.g d1.b d1.c d2.b d2.c");
}
