//! Measures three flushes on each of five cascades: the first, one of every byte, and one of none.

#![no_std]
#![no_main]

use core::hint::black_box;

use pcf8576::{Layout, Pcf8576};
use rig::bus::Bus;
use segment::glass::{Chips1, Chips2, Chips4, Chips8, Chips16};

#[cortex_m_rt::entry]
fn main() -> ! {
    flushes::<Chips1>();
    flushes::<Chips2>();
    flushes::<Chips4>();
    flushes::<Chips8>();
    flushes::<Chips16>();
    rig::exit(true)
}

/// The driver and the frame lie outside the measured stack.
#[inline(never)]
fn flushes<L: Layout>() {
    let mut lcd = Pcf8576::new(Bus);
    for frame in black_box(&[L::ALL_ON, L::BLANK, L::BLANK]) {
        rig::measure(&mut || lcd.flush(frame).is_ok());
        rig::output(rig::port::FRAME, 0);
    }
}
