//! Writing to a 40-pin chip that a 32-pin chip follows in a cascade.
//!
//! A chip counts along with data that are not its own (data sheet, section 6.10.2). The smaller one
//! would run over after S31, find itself selected, and store the rest too. So no message to the
//! larger one may cross from S31 to S32. In 1:3 that puts its S31/BP2 out of reach.

use super::{
    command::{self, MORE},
    write::{byte_at, select},
};
use crate::{DriveMode, controller::pcf8576::Run};

/// The first pin past the fence.
const FENCE: u8 = 32;

/// Whether the next sub-address after `chip`'s has a smaller chip.
pub const fn stands_in(chip: &Run, mut chips: &[Run]) -> bool {
    while let [next, rest @ ..] = chips {
        if next.address == chip.address && next.sub_address == (chip.sub_address + 1) % 8 {
            return next.pins < chip.pins;
        }
        chips = rest;
    }
    false
}

/// Whether only a byte that crosses a fence could write this electrode.
pub const fn is_fenced_off(chip: &Run, chips: &[Run], pin: u8, backplane: u8) -> bool {
    let skipped = matches!(chip.mode, DriveMode::Mux3) && backplane == 2;
    skipped && pin == FENCE - 1 && stands_in(chip, chips)
}

/// A message with the next byte from `*cursor` on that differs from `sent`, if that is known.
///
/// Such cascades are rare, so plain code counts for more here than few bytes on the bus.
pub fn next_byte(
    chip: &Run,
    cursor: &mut u8,
    sent: Option<&[u8]>,
    wanted: &[u8],
    second_bank: bool,
) -> Option<[u8; 4]> {
    // In 1:3 the bytes overlap, as in the data sheet's Table 7.
    let (width, step) = match chip.mode {
        DriveMode::Static => (8, 8),
        DriveMode::Mux2 => (4, 4),
        DriveMode::Mux3 => (3, 2),
        DriveMode::Mux4 => (2, 2),
    };
    while *cursor < chip.pins {
        let end = if *cursor < FENCE { FENCE } else { chip.pins };
        let pin = (end - width).min(*cursor);
        *cursor += step;
        let byte = byte_at(chip, wanted, pin);
        if sent.is_none_or(|sent| byte_at(chip, sent, pin) != byte) {
            let [device, pointer] = select(chip, pin);
            return Some([command::bank_select(second_bank) | MORE, device, pointer, byte]);
        }
    }
    None
}
