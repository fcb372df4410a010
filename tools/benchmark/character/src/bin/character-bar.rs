//! Text, numbers and a horizontal bar.

#![no_std]
#![no_main]

use character::{board, calls};

#[cortex_m_rt::entry]
fn main() -> ! {
    let lcd = &mut calls::lcd();
    let _ = calls::text(lcd, calls::ignore);
    let _ = calls::bar(lcd);
    board::exit(true)
}
