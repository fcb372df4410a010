//! Firmwares that each make one call and a flush for every frame, with a random input.

#![no_std]

pub mod glass;
pub mod input;

use pcf8576::{Layout, Pcf8576};
use rig::bus::Bus;

use crate::input::FRAMES;

/// The loop with no display, whose figures are taken from those of [`with_display`].
#[inline(always)]
pub fn without_display<T: Copy>(inputs: &[T; FRAMES]) -> bool {
    rig::report(0);
    rig::each(inputs, |input| {
        rig::read(input);
        true
    })
}

/// As [`with_driver`], on a PCF8576.
#[inline(always)]
pub fn with_display<L: Layout, T: Copy>(inputs: &[T; FRAMES], draw: impl FnMut(&mut L, T)) -> bool {
    with_driver(Pcf8576::new(Bus), Pcf8576::flush, inputs, draw)
}

/// Draws and flushes each frame, and reports the size of the frame and the driver.
#[inline(always)]
pub fn with_driver<D, E, L: Layout, T: Copy>(
    mut lcd: D,
    flush: impl Fn(&mut D, &L) -> Result<(), E>,
    inputs: &[T; FRAMES],
    mut draw: impl FnMut(&mut L, T),
) -> bool {
    let mut glass = L::BLANK;
    rig::report(size_of_val(&lcd) + size_of_val(&glass));
    rig::each(inputs, |input| {
        draw(&mut glass, rig::read(input));
        flush(&mut lcd, &glass).is_ok()
    })
}
