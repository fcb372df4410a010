//! The simulator against its data sheets. The bytes are written by hand, so no driver plays a part.

mod bu979x;
mod glass;
mod ht162x;
mod i2c;
mod marks;
mod pcf8576;
mod symbols;
mod three_wire;

use pcf8576_sim::Chip;

/// Every lit (pin, backplane) of a chip with that many of each.
fn lit(chip: &Chip, pins: u8, backplanes: u8) -> Vec<(u8, u8)> {
    let all = (0..pins).flat_map(|pin| (0..backplanes).map(move |backplane| (pin, backplane)));
    all.filter(|&(pin, backplane)| chip.is_lit(pin, backplane)).collect()
}
