//! Runs the calls, and prints the RAM and the bus time that they take.

#![no_std]
#![no_main]

use core::fmt::Write;
use core::hint::black_box;

use character::board;
use character::calls::{self, Lcd, Outcome};
use character::input::{INPUT, read};
use cortex_m_semihosting::hio;

/// How far down the stack is watched, in words.
const WATCHED: usize = 256;
const PAINT: u32 = 0xC5C5_C5C5;

#[cortex_m_rt::entry]
fn main() -> ! {
    print("driver", size_of::<Lcd>());
    print("ram", stack_used(every_call));

    let lcd = &mut calls::lcd();
    time("init-us", || lcd.init());
    time("print-us", || lcd.print_ascii(read(&INPUT.text)));
    time("first-bar-us", || calls::bar(lcd));
    time("bar-us", || calls::bar(lcd));
    board::exit(true)
}

/// The driver lives on this function's stack, so it counts too.
#[inline(never)]
fn every_call() {
    let lcd = &mut calls::lcd();
    assert!(calls::text(lcd, |outcome| outcome).is_ok() && calls::bar(lcd).is_ok());
}

/// Paints the free stack, and sees how many bytes of it `call` writes over.
#[inline(never)]
fn stack_used(call: fn()) -> usize {
    let top: *mut u32;
    // SAFETY: this reads the stack pointer, and the words below it are free: there is no heap and
    // no interrupt. Plain loops, since a call would use the very words that are painted.
    unsafe {
        core::arch::asm!("mov {}, sp", out(reg) top);
        let mut depth = 0;
        while depth < WATCHED {
            depth += 1;
            top.sub(depth).write_volatile(PAINT);
        }
        black_box(call)();
        while top.sub(depth).read_volatile() == PAINT {
            depth -= 1;
        }
        depth * size_of::<u32>()
    }
}

fn time(name: &str, call: impl FnOnce() -> Outcome) {
    board::lap_us();
    start_counting();
    let outcome = call();
    stop_counting();
    assert!(outcome.is_ok());
    print(name, board::lap_us() as usize);
}

fn print(name: &str, figure: usize) {
    writeln!(hio::hstdout().unwrap(), "{name} {figure}").unwrap();
}

// `measure` counts the instructions between these two in QEMU's log. Their bodies differ so that
// they are not merged.

#[inline(never)]
fn start_counting() {
    black_box(1);
}

#[inline(never)]
fn stop_counting() {
    black_box(0);
}
