//! Text and numbers, with every result checked.

#![no_std]
#![no_main]

use character::{board, calls};

#[cortex_m_rt::entry]
fn main() -> ! {
    board::exit(calls::text(&mut calls::lcd(), |outcome| outcome).is_ok())
}
