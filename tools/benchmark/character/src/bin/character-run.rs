//! Runs the calls, and reports the driver's size and then the bus time of each.

#![no_std]
#![no_main]

use character::board;
use character::calls::{self, Lcd, Outcome};
use character::input::INPUT;

#[cortex_m_rt::entry]
fn main() -> ! {
    rig::report(size_of::<Lcd>());
    rig::measure(&mut || {
        // The driver lives on the measured stack, so it counts too.
        let lcd = &mut calls::lcd();
        calls::text(lcd, |outcome| outcome).is_ok() && calls::bar(lcd).is_ok()
    });

    let lcd = &mut calls::lcd();
    time(|| lcd.init());
    time(|| lcd.print_ascii(rig::read(&INPUT.text)));
    time(|| calls::bar(lcd));
    time(|| calls::bar(lcd));
    board::exit(true)
}

fn time(mut call: impl FnMut() -> Outcome) {
    board::lap_us();
    rig::measure(&mut || call().is_ok());
    rig::report(board::lap_us() as usize);
}
