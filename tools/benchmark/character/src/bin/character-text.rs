//! Text and numbers.

#![no_std]
#![no_main]

use character::{board, calls};

#[cortex_m_rt::entry]
fn main() -> ! {
    board::exit(calls::text(&mut calls::lcd(), calls::ignore).is_ok())
}
