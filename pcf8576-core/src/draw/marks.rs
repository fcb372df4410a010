//! The point and the colon after the last of `Number::digits`, which are not that number's own. A
//! call rewrites whole digits, so they are put back after it.

use super::{
    patch::{COLON, POINT, Patch},
    row::Row,
};

#[derive(Clone, Copy, Debug)]
pub struct KeptMarks {
    /// A byte for each patch of that digit that has a mark, with the first lowest. There are at most
    /// three.
    bytes: u32,
    /// A pointer, so that only a firmware that calls `digits` links it.
    restore: fn(u32, &mut [u8], &Row) -> bool,
}

impl KeptMarks {
    pub fn read(ram: &[u8], row: &Row) -> Self {
        let (mut bytes, mut shift) = (0, 0);
        for (index, patch) in row.digits.last().into_iter().flat_map(Patch::patches) {
            if let (Some(&byte), 1..) = (ram.get(index), marks(patch)) {
                bytes |= u32::from(byte).wrapping_shl(shift);
                shift += 8;
            }
        }
        Self { bytes, restore }
    }

    /// Says whether every mark that the call lit there is still lit.
    pub fn restore(self, ram: &mut [u8], row: &Row) -> bool {
        (self.restore)(self.bytes, ram, row)
    }
}

fn restore(mut kept: u32, ram: &mut [u8], row: &Row) -> bool {
    let [earlier @ .., last] = row.digits else { return true };
    let mut shown = true;
    for (index, patch) in last.patches() {
        let mut mask = marks(patch);
        if let (Some(byte), 1..) = (ram.get_mut(index), mask) {
            // A colon that is also one between the row's own digits stays as it was drawn.
            for digit in earlier {
                for (_, other) in digit.patches().filter(|&(other, _)| other == index) {
                    mask &= !other.mask;
                }
            }
            shown &= *byte & mask & !(kept as u8) == 0;
            *byte = *byte & !mask | kept as u8 & mask;
            kept >>= 8;
        }
    }
    shown
}

fn marks(patch: &Patch) -> u8 {
    (patch.bits(POINT) | patch.bits(COLON)) & patch.mask
}
