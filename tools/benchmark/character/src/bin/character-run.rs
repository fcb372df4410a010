//! Measures all the calls together, and then some of them alone, each as a frame.

#![no_std]
#![no_main]

use character::board;
use character::calls::{self, Lcd, Outcome};
use character::input::INPUT;

#[cortex_m_rt::entry]
fn main() -> ! {
    rig::report(size_of::<Lcd>());
    frame(|| {
        // The driver lives on the measured stack, so it counts too.
        let lcd = &mut calls::lcd();
        calls::text(lcd, |outcome| outcome)?;
        calls::bar(lcd)
    });

    let lcd = &mut calls::lcd();
    frame(|| lcd.init());
    frame(|| lcd.print_ascii(rig::read(&INPUT.text)));
    frame(|| calls::bar(lcd));
    frame(|| calls::bar(lcd));
    board::exit(true)
}

fn frame(mut call: impl FnMut() -> Outcome) {
    rig::measure(&mut || call().is_ok());
    rig::output(rig::port::FRAME, 0);
}
