//! Measures pairs: a call on a sign, then the same written by hand on the frame's bytes.

#![no_std]
#![no_main]

use core::hint::black_box;

use segment::calls::{self, any};
use segment::glass::{Assorted, Gauge};

#[cortex_m_rt::entry]
fn main() -> ! {
    // With other callers, as in real firmware, what a sign shares with them may not be inlined.
    let mut other = any::<Gauge>();
    calls::bar(other.bar_battery());
    calls::digit(other.d1());
    black_box(other);

    // The cost of the measurement itself.
    measure(|_: &mut Gauge, _| {});

    // S8/BP2
    measure(|glass: &mut Gauge, lit| glass.repair().set(lit));
    measure(|ram: &mut [u8; 13], lit| if lit { ram[4] |= 0x20 } else { ram[4] &= !0x20 });

    // S17/BP2
    measure(|glass: &mut Gauge, _| glass.kpa().set(true));
    measure(|ram: &mut [u8; 13], _| ram[8] |= 0x02);

    // S18/BP1
    measure(|glass: &mut Gauge, _| glass.kg().set(false));
    measure(|ram: &mut [u8; 13], _| ram[9] &= !0x40);

    // S32/BP1 and S32/BP2, in 1:3
    measure(|glass: &mut Assorted, lit| glass.degrees_celsius().set(lit));
    measure(|ram: &mut [u8; 13], lit| if lit { ram[12] |= 0x60 } else { ram[12] &= !0x60 });
    rig::exit(true)
}

/// Once with `false` and once with `true`.
fn measure<T: Default>(set: fn(&mut T, bool)) {
    for lit in [false, true] {
        let mut frame = T::default();
        rig::measure(&mut || {
            black_box(set)(&mut frame, lit);
            true
        });
    }
}
