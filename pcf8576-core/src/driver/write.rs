//! The messages that carry display data.
//!
//! Each function fills the start of `buffer` and gives the message's length, or `None` if there is
//! nothing to send. Every message selects its chip and loads the pointer: a write to the last pin
//! moves the sub-address counter on, and a broken transfer leaves the pointer unknown.

use super::command::{self, MORE};
use crate::chip::Chip;

/// The span from the first changed byte to the last, or `all` of them. It updates `sent`.
#[inline(always)]
pub fn changes(
    buffer: &mut [u8],
    chip: &Chip,
    sent: &mut [u8],
    wanted: &[u8],
    all: bool,
) -> Option<usize> {
    let (header, data) = buffer.split_first_chunk_mut()?;
    let first = if all { 0 } else { sent.iter().zip(wanted).position(|(old, new)| old != new)? };
    let mut len = 0;
    let rest = sent.get_mut(first..)?.iter_mut().zip(wanted.get(first..)?);
    for (index, (byte, (old, &new))) in data.iter_mut().zip(rest).enumerate() {
        if all || *old != new {
            len = index + 1;
        }
        (*byte, *old) = (new, new);
    }
    // 8, 4 or 2, without a division.
    let pins_per_byte = 8 >> (chip.mode.backplanes() / 2);
    *header = select(chip, chip.first_pin + first as u8 * pins_per_byte);
    // A chip of a cascade may have no electrodes.
    (len != 0).then_some(2 + len)
}

/// All of `wanted`, to the second bank. No copy of that bank is kept.
pub fn second_bank(buffer: &mut [u8], chip: &Chip, wanted: &[u8]) -> Option<usize> {
    let (header, data) = buffer.split_first_chunk_mut()?;
    let [device, pointer] = select(chip, chip.first_pin);
    *header = [command::bank_select(true) | MORE, device, pointer];
    data.iter_mut().zip(wanted).for_each(|(byte, &new)| *byte = new);
    (!wanted.is_empty()).then_some(3 + wanted.len())
}

/// One of the two passes that 1:3 needs. The second updates `sent`.
///
/// A byte covers three pins but skips BP2 of the third (data sheet, section 6.10.3). The first pass
/// has bytes at pins 0, 3, 6 and so on. The second has them one or two pins later, so that its last
/// ends at the chip's last pin if the first pass's does not, and sends only for what the first
/// could not reach. Both carry the wanted picture, so their overlap never shows.
pub fn mux3(
    buffer: &mut [u8],
    chip: &Chip,
    sent: &mut [u8],
    wanted: &[u8],
    all: bool,
    second_pass: bool,
) -> Option<usize> {
    // 24 and 40 pins leave 0 and 1 over; 32 leave 2.
    let (late_start, skipped_bit) = if chip.pins == 32 { (2, 0x20) } else { (1, 0x04) };
    let (header, data) = buffer.split_first_chunk_mut()?;
    let (mut pin, mut count, mut len) = (if second_pass { late_start } else { 0 }, 0, 0);
    while pin + 3 <= chip.pins {
        let reach = if second_pass && pin + 3 != chip.pins { skipped_bit } else { 0xFF };
        let new = byte_at(chip, wanted, pin);
        let changed = all || (byte_at(chip, sent, pin) ^ new) & reach != 0;
        if changed && count == 0 {
            *header = select(chip, pin);
        }
        if changed || count != 0 {
            *data.get_mut(count)? = new;
            count += 1;
        }
        if changed {
            len = count;
        }
        pin += 3;
    }
    if second_pass {
        sent.iter_mut().zip(wanted).for_each(|(old, &new)| *old = new);
    }
    (len != 0).then_some(2 + len)
}

/// The eight bits of a share from BP0 of `pin` on. What lies outside the share is dark.
pub fn byte_at(chip: &Chip, share: &[u8], pin: u8) -> u8 {
    let bit = (isize::from(pin) - isize::from(chip.first_pin)) * chip.mode as isize;
    let byte = |index: isize| share.get(index as usize).map_or(0, |&byte| byte);
    let pair = u16::from_be_bytes([byte(bit >> 3), byte((bit >> 3) + 1)]);
    (pair >> (8 - (bit & 7))) as u8
}

#[inline(always)]
pub fn select(chip: &Chip, pin: u8) -> [u8; 2] {
    [command::device_select(chip) | MORE, command::load_pointer(pin)]
}
