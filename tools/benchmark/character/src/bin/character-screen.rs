//! Text and numbers, a whole screen with the ROM's whole table, and a padded number.

#![no_std]
#![no_main]

use character::input::INPUT;
use character::{board, calls};
use rig::read;

#[cortex_m_rt::entry]
fn main() -> ! {
    let lcd = &mut calls::lcd();
    let _ = calls::text(lcd, calls::ignore);
    let _ = lcd.print_lines(read(&"Fenster\nTür"));
    let _ = lcd.print_number(read(&-5), read(&INPUT.cells));
    board::exit(true)
}
