//! The firmware without a display, whose size is taken from that of the others.

#![no_std]
#![no_main]

use cortex_m_semihosting::debug;

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {
        debug::exit(debug::EXIT_FAILURE);
    }
}
