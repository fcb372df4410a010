//! The electrodes that no message of ours can write.
//!
//! In 1:3 a byte covers three pins but skips BP2 of the third (data sheet, section 6.10.3). So BP2
//! of the last pin that a message may cover is out of reach.

use crate::controller::chip::Chip;

const fn is_skipped_at_the_end(chip: &Chip, end: u8, pin: u8, backplane: u8) -> bool {
    chip.backplanes == 3 && backplane == 2 && pin == end - 1
}

/// Whether a message that stays within the chip can write this electrode.
pub const fn reaches(chip: &Chip, pin: u8, backplane: u8) -> bool {
    let exists = pin < chip.pins && backplane < chip.backplanes;
    exists && !is_skipped_at_the_end(chip, chip.pins, pin, backplane)
}

/// The pin that no message to `chip` may cross to, if a smaller chip has the next sub-address.
///
/// A chip counts along with data that are not its own (section 6.10.2). After its own last pin the
/// smaller one would run over, find itself selected, and store the rest too.
pub fn fence(chip: &Chip, chips: &[Chip]) -> Option<u8> {
    let place = (chip.address, (chip.sub_address + 1) % 8);
    let next = chips.iter().find(|next| (next.address, next.sub_address) == place)?;
    (next.pins < chip.pins).then_some(next.pins)
}

/// Whether only a byte that crosses a fence could write this electrode.
pub fn is_fenced_off(chip: &Chip, chips: &[Chip], pin: u8, backplane: u8) -> bool {
    fence(chip, chips).is_some_and(|end| is_skipped_at_the_end(chip, end, pin, backplane))
}
