//! The firmware without a display, whose size is taken from that of the others.

#![no_std]
#![no_main]

use character::{board, calls};

#[cortex_m_rt::entry]
fn main() -> ! {
    calls::no_text();
    board::exit(true)
}
