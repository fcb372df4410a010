//! What the data sheets leave open.

/// Another way to read a data sheet where it is silent, for
/// [`Chip::with_reading`](crate::Chip::with_reading).
///
/// It is for the drivers' own tests, which must pass under any mix of these. None of them changes a
/// chip of the PCF8576's family.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[doc(hidden)]
#[non_exhaustive]
pub enum Reading {
    /// An HT162x stores each bit as it arrives, so the bits of an unfinished nibble reach the RAM.
    /// Without this they are dropped.
    SpareBitsStored,
    /// Data past the last address of an HT162x or BU979x are lost. Without this they go on at
    /// address 0.
    NoWrap,
    /// The power-on reset of an HT162x or BU979x fails, as their data sheets warn that it can. The
    /// display starts switched on, in the modes that most need undoing.
    ResetFails,
}

/// The readings that a chip follows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Readings(u8);

impl Readings {
    pub fn add(&mut self, reading: Reading) {
        self.0 |= 1 << reading as u8;
    }

    pub fn has(self, reading: Reading) -> bool {
        self.0 >> reading as u8 & 1 == 1
    }

    /// Where data go after `address`, on a chip with `count` addresses. `count` itself means
    /// nowhere.
    pub fn address_after(self, address: u8, count: u8) -> u8 {
        if self.has(Reading::NoWrap) { count.min(address + 1) } else { (address + 1) % count }
    }
}
