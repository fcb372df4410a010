//! Text and numbers, and a `write!` with the ROM's whole table.

#![no_std]
#![no_main]

use character::input::INPUT;
use character::{board, calls};
use rig::read;

#[cortex_m_rt::entry]
fn main() -> ! {
    let lcd = &mut calls::lcd();
    let _ = calls::text(lcd, calls::ignore);
    let _ = write!(lcd, "{:5} Å", read(&INPUT.number));
    board::exit(true)
}
