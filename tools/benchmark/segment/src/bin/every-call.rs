//! Every drawing call but `set_fmt`, and every call of the blocking driver and of the probe.

#![no_std]
#![no_main]

use core::hint::black_box;

use pcf8576::{Bias, DriveMode, Part, Pcf8576, Probe, Sa0};
use rig::bus::Bus;
use segment::calls::{self, any};
use segment::glass::{Assorted, AssortedUnit, Chips16, Gauge, Irregular};

rig::main!(|| {
    draw_on_known_wiring();
    draw_on_any_wiring();
    calls::frame::<Assorted>();
    calls::frame::<Chips16>();
    probe() & segment::every_driver_call!(Pcf8576, Bus, core::convert::identity)
});

/// As most firmware does: the optimiser sees each element's tables.
#[inline(never)]
fn draw_on_known_wiring() {
    let mut glasses: (Gauge, Irregular, Assorted) = any();
    let (gauge, irregular, assorted) = &mut glasses;
    calls::number(gauge.num_large());
    calls::number(irregular.num_large());
    calls::number(assorted.narrow());
    calls::number(assorted.wide());
    calls::digit(assorted.c16());
    calls::bar(gauge.bar_battery());
    calls::sign(assorted.degrees_celsius());
    assorted.unit().set(black_box(AssortedUnit::Kelvin));
    assorted.unit().clear();
    black_box(glasses);
}

/// As a function that takes any handle does. This keeps the code for every kind of glass.
#[inline(never)]
fn draw_on_any_wiring() {
    let mut glass = any::<Assorted>();
    calls::number(black_box(glass.wide()));
    calls::digit(black_box(glass.c14()));
    calls::bar(black_box(glass.level()));
    calls::sign(black_box(glass.kelvin()));
    black_box(glass.unit()).set(black_box(AssortedUnit::Kelvin));
    black_box(glass.unit()).clear();
}

#[inline(never)]
fn probe() -> bool {
    let mut probe = Probe::new(Bus, black_box(Part::Pcf8576))
        .with_sa0(black_box(Sa0::High))
        .with_sub_address(any())
        .with_mode(black_box(DriveMode::Mux3))
        .with_bias(black_box(Bias::Half));
    let ok = probe.electrodes().take(3).all(|at| probe.light(at.pin(), at.backplane()).is_ok())
        & probe.light(any(), any()).is_ok()
        & probe.clear().is_ok();
    black_box(probe.release());
    ok
}
