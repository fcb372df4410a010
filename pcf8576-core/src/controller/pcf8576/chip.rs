//! One chip of a layout, and where its electrodes lie in the frame.

use core::{fmt, ops::Range};

use crate::frame::bit::Bit;

/// How many backplanes the glass has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum DriveMode {
    /// One backplane.
    Static = 1,
    /// 1:2 multiplex.
    Mux2 = 2,
    /// 1:3 multiplex.
    Mux3 = 3,
    /// 1:4 multiplex.
    #[default]
    Mux4 = 4,
}

impl DriveMode {
    /// The mode with that many backplanes, from 1 to 4.
    pub const fn from_backplanes(backplanes: u8) -> Option<Self> {
        match backplanes {
            1 => Some(Self::Static),
            2 => Some(Self::Mux2),
            3 => Some(Self::Mux3),
            4 => Some(Self::Mux4),
            _ => None,
        }
    }

    /// From 1 to 4: a layout's `backplane-mux`.
    pub const fn backplanes(self) -> u8 {
        self as u8
    }
}

/// The bias that the glass is made for. Static drive ignores it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Bias {
    /// 1/3 bias: `lcd-bias = "1_3"`.
    #[default]
    Third,
    /// 1/2 bias: `lcd-bias = "1_2"`.
    Half,
}

/// One crossing of a segment pin and a backplane.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Electrode {
    address: u8,
    sub_address: u8,
    pin: u8,
    backplane: u8,
}

impl Electrode {
    /// The I2C address of its chip, as the layout states it.
    pub const fn address(self) -> u8 {
        self.address
    }

    /// The sub-address of its chip.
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

/// A chip's settings and its share of the frame.
///
/// The share holds one bit for each backplane of each pin from `first_pin` on. Except in 1:3, those
/// bytes are what goes on the wire, and they never reach past the chip's last pin.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Chip {
    pub address: u8,
    pub sub_address: u8,
    pub pins: u8,
    pub mode: DriveMode,
    pub bias: Bias,
    pub power_saving: bool,
    pub first_pin: u8,
    /// Where the share starts in the frame, in bytes.
    pub offset: u16,
    pub len: u8,
}

impl Chip {
    /// Whether a write can set this electrode. In 1:3 a byte skips BP2 of its third pin and may not
    /// run past the last pin, which leaves BP2 of that pin out of reach.
    pub const fn reaches(&self, pin: u8, backplane: u8) -> bool {
        let skipped = matches!(self.mode, DriveMode::Mux3) && backplane == 2;
        backplane < self.mode.backplanes() && pin < self.pins - skipped as u8
    }

    #[inline(always)]
    pub fn share(&self) -> Range<usize> {
        usize::from(self.offset)..usize::from(self.offset) + usize::from(self.len)
    }

    /// Where an electrode of the share lies in the frame.
    pub fn bit(&self, pin: u8, backplane: u8) -> Bit {
        let column = Bit::from(pin - self.first_pin);
        self.offset * 8 + column * Bit::from(self.mode.backplanes()) + Bit::from(backplane)
    }

    /// The inverse of [`Self::bit`], over all the chips of a layout.
    pub fn locate(chips: &[Self], bit: Bit) -> Option<Electrode> {
        let chip = chips.iter().find(|chip| chip.share().contains(&usize::from(bit / 8)))?;
        let index = (bit - chip.offset * 8) as u8;
        let backplanes = chip.mode.backplanes();
        Some(chip.electrode(chip.first_pin + index / backplanes, index % backplanes))
    }

    pub(crate) fn electrode(&self, pin: u8, backplane: u8) -> Electrode {
        Electrode { address: self.address, sub_address: self.sub_address, pin, backplane }
    }
}
