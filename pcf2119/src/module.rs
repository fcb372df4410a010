//! The facts of a module that the chip cannot report.

/// Where the LCD voltage, VLCD, comes from. Take it from the module's data sheet.
///
/// **The wrong supply damages the chip**: where the board feeds VLCD from outside, anything but
/// [`Supply::EXTERNAL`] drives against it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Supply {
    /// Register VA, which sets the generator to 1.82 V + 80 mV × VA. At 0 the generator is off.
    pub(crate) va: u8,
    pub(crate) direct: bool,
}

impl Supply {
    /// The board feeds the VLCDIN pin. The chip's generator and its direct mode stay off.
    pub const EXTERNAL: Self = Self { va: 0, direct: false };

    /// The chip connects VLCD to its VDD2 pin.
    pub const DIRECT: Self = Self { va: 0, direct: true };

    /// The chip generates VLCD: `millivolts` at 27 °C, to the nearest step of 80 mV. This sets the
    /// contrast. It is `None` outside 2,220 to 6,460 mV, the steps that the data sheet allows.
    ///
    /// VLCD rises in the cold by the [`TemperatureCoefficient`], and must stay under 6.5 V there
    /// too. With the default coefficient, 5,820 mV is the most for −40 °C.
    ///
    /// ```
    /// use pcf2119::Supply;
    ///
    /// const SUPPLY: Supply = Supply::generated(4380).unwrap(); // checked at compile time
    /// assert_eq!(Supply::generated(6600), None);
    /// ```
    pub const fn generated(millivolts: u16) -> Option<Self> {
        match millivolts {
            2220..=6460 => Some(Self { va: ((millivolts - 1820 + 40) / 80) as u8, direct: false }),
            _ => None,
        }
    }
}

/// How the glass is wired to the chip, and which way up it is mounted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Orientation {
    /// Columns run left to right, and rows top to bottom.
    Normal = 0b00,
    /// Rows run bottom to top (the data sheet's bit Q).
    MirroredRows = 0b01,
    /// Columns run right to left (bit P).
    MirroredColumns = 0b10,
    /// Both are mirrored, which turns the picture by 180°.
    Rotated = 0b11,
}

/// The level of the SA0 pin, which chooses the I2C address.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Sa0 {
    /// Address 0x3A, or 0x74 as an 8-bit address.
    #[default]
    Low = 0,
    /// Address 0x3B, or 0x76 as an 8-bit address.
    High = 1,
}

/// The most by which the generator can multiply VDD2. A lower factor draws less current.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Multiplier {
    /// Two.
    X2 = 0b00,
    /// Three.
    X3 = 0b01,
    /// Four, as after a reset.
    #[default]
    X4 = 0b10,
}

/// How a generated VLCD follows the temperature, numbered as in the data sheet.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum TemperatureCoefficient {
    /// −0.16 %/K, as after a reset.
    #[default]
    Tc0 = 0b00,
    /// −0.18 %/K.
    Tc1 = 0b10,
    /// −0.21 %/K.
    Tc2 = 0b01,
    /// −0.24 %/K.
    Tc3 = 0b11,
}
