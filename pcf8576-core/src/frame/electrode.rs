//! The public name of a place on the glass.

use core::fmt;

/// One crossing of a segment pin and a backplane.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Electrode {
    pub(crate) address: u8,
    pub(crate) sub_address: u8,
    pub(crate) pin: u8,
    pub(crate) backplane: u8,
}

impl Electrode {
    /// The I2C address of its chip, as the layout states it. It is 0 if the chip is not on I2C.
    pub const fn address(self) -> u8 {
        self.address
    }

    /// The sub-address of its chip. It is 0 if the chip cannot be cascaded.
    pub const fn sub_address(self) -> u8 {
        self.sub_address
    }

    /// Its segment pin: 4 for S4.
    pub const fn pin(self) -> u8 {
        self.pin
    }

    /// Its backplane: 1 for BP1.
    pub const fn backplane(self) -> u8 {
        self.backplane
    }
}

/// The crossing without its chip, such as `S4/BP1`.
impl fmt::Display for Electrode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "S{}/BP{}", self.pin, self.backplane)
    }
}
