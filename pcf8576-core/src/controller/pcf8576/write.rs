//! The messages that carry display data.
//!
//! Each function puts its message in `buffer` and gives its place there, or `None` if there is
//! nothing to send. Every message selects its chip and loads the pointer: a write to the last pin
//! moves the sub-address counter on, and a broken transfer leaves the pointer unknown.

use core::ops::Range;

use super::command::{self, MORE};
use crate::controller::pcf8576::Run;

/// The span from the first changed byte to the last, or `all` of them. It updates `sent`.
#[inline(always)]
pub fn changes(
    buffer: &mut [u8],
    chip: &Run,
    sent: &mut [u8],
    wanted: &[u8],
    all: bool,
) -> Option<Range<usize>> {
    let (mut first, mut end) = (0, wanted.len());
    if !all {
        while sent.get(first)? == wanted.get(first)? {
            first += 1;
        }
        while sent.get(end - 1)? == wanted.get(end - 1)? {
            end -= 1;
        }
    }
    // Each byte goes to its own place, and the header takes the two before the first.
    for index in first..end {
        let byte = *wanted.get(index)?;
        (*sent.get_mut(index)?, *buffer.get_mut(2 + index)?) = (byte, byte);
    }
    // 8, 4 or 2, without a division.
    let pins_per_byte = 8 >> (chip.mode.backplanes() / 2);
    let header = buffer.get_mut(first..)?.first_chunk_mut()?;
    *header = select(chip, chip.first_pin + first as u8 * pins_per_byte);
    // A chip of a cascade may have no electrodes.
    (!wanted.is_empty()).then_some(first..2 + end)
}

/// All of `wanted`, to the second bank. No copy of that bank is kept.
pub fn second_bank(buffer: &mut [u8], chip: &Run, wanted: &[u8]) -> Option<Range<usize>> {
    let (header, data) = buffer.split_first_chunk_mut()?;
    let [device, pointer] = select(chip, chip.first_pin);
    *header = [command::bank_select(true) | MORE, device, pointer];
    data.iter_mut().zip(wanted).for_each(|(byte, &new)| *byte = new);
    (!wanted.is_empty()).then_some(0..3 + wanted.len())
}

/// One of the two passes that 1:3 needs. The second updates `sent`.
///
/// A byte covers three pins but skips BP2 of the third (data sheet, section 6.10.3). The first pass
/// has bytes at pins 0, 3, 6 and so on. The second has them one or two pins later, so that its last
/// ends at the chip's last pin if the first pass's does not, and sends only for what the first
/// could not reach. Both carry the wanted picture, so their overlap never shows.
pub fn mux3(
    buffer: &mut [u8],
    chip: &Run,
    sent: &mut [u8],
    wanted: &[u8],
    all: bool,
    second_pass: bool,
) -> Option<Range<usize>> {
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
    (len != 0).then_some(0..2 + len)
}

/// The eight bits of a share from BP0 of `pin` on. What lies outside the share is dark.
pub fn byte_at(chip: &Run, share: &[u8], pin: u8) -> u8 {
    let bit = (isize::from(pin) - isize::from(chip.first_pin)) * chip.mode as isize;
    let byte = |index: isize| share.get(index as usize).map_or(0, |&byte| byte);
    let pair = u16::from_be_bytes([byte(bit >> 3), byte((bit >> 3) + 1)]);
    (pair >> (8 - (bit & 7))) as u8
}

#[inline(always)]
pub fn select(chip: &Run, pin: u8) -> [u8; 2] {
    [command::device_select(chip) | MORE, command::load_pointer(pin)]
}
