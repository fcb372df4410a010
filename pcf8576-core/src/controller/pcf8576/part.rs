//! The members of the chip family.

use core::fmt;

/// A member of the PCF8576 family.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Part {
    /// 40 segment pins, with power saving.
    Pcf8576,
    /// 40 segment pins, with power saving.
    Pcf8576C,
    /// 40 segment pins.
    Pcf8576D,
    /// 40 segment pins.
    Pcf85176,
    /// 40 segment pins.
    Pca85176,
    /// 32 segment pins.
    Pcf8562,
    /// 32 segment pins.
    Pcf85162,
    /// 24 segment pins, with power saving, at 0x3E or 0x3F.
    Pcf8566,
    /// Belling's counterpart of the PCF8576.
    Bl55077,
    /// Belling's counterpart of the PCF8566.
    Bl55066,
}

impl Part {
    /// Every part.
    pub const ALL: &'static [Self] = &[
        Self::Pcf8576,
        Self::Pcf8576C,
        Self::Pcf8576D,
        Self::Pcf85176,
        Self::Pca85176,
        Self::Pcf8562,
        Self::Pcf85162,
        Self::Pcf8566,
        Self::Bl55077,
        Self::Bl55066,
    ];

    /// The name that a layout uses, such as `pcf8576d`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Pcf8576 => "pcf8576",
            Self::Pcf8576C => "pcf8576c",
            Self::Pcf8576D => "pcf8576d",
            Self::Pcf85176 => "pcf85176",
            Self::Pca85176 => "pca85176",
            Self::Pcf8562 => "pcf8562",
            Self::Pcf85162 => "pcf85162",
            Self::Pcf8566 => "pcf8566",
            Self::Bl55077 => "bl55077",
            Self::Bl55066 => "bl55066",
        }
    }

    /// How many segment pins it has.
    pub const fn pins(self) -> u8 {
        match self {
            Self::Pcf8576
            | Self::Pcf8576C
            | Self::Pcf8576D
            | Self::Pcf85176
            | Self::Pca85176
            | Self::Bl55077 => 40,
            Self::Pcf8562 | Self::Pcf85162 => 32,
            Self::Pcf8566 | Self::Bl55066 => 24,
        }
    }

    /// Its 7-bit I2C address with the SA0 pin at that level.
    pub const fn address(self, sa0: Sa0) -> u8 {
        let first = if matches!(self, Self::Pcf8566 | Self::Bl55066) { 0x3E } else { 0x38 };
        first | sa0 as u8
    }

    /// Whether it has the power-saving mode that `powersave-mode` asks for.
    pub const fn has_power_saving(self) -> bool {
        matches!(
            self,
            Self::Pcf8576 | Self::Pcf8576C | Self::Pcf8566 | Self::Bl55077 | Self::Bl55066
        )
    }
}

/// The name as it is printed on the package, such as `PCF8576D`.
impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.name().chars().try_for_each(|c| fmt::Write::write_char(f, c.to_ascii_uppercase()))
    }
}

/// The level of a chip's SA0 pin, which is the lowest bit of its I2C address.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Sa0 {
    /// Tied to VSS: 0x38, or 0x3E on a PCF8566 or BL55066.
    #[default]
    Low = 0,
    /// Tied to VDD: 0x39, or 0x3F on a PCF8566 or BL55066.
    High = 1,
}
