//! Making a chip, and powering it on.

use std::time::Duration;

use super::reading::Readings;
use super::{Bu979x, Chip, Controller, Ht162x, Pcf8576, Ram, Reading, ht162x};

impl Chip {
    /// A PCF8576 with 40 pins, at sub-address 0. With [`with_pins`](Self::with_pins) it stands for
    /// the rest of its family, and for the BL55066.
    ///
    /// # Panics
    ///
    /// If `address` is none of the family's: 0x38, 0x39, 0x3E and 0x3F.
    #[track_caller]
    pub fn new(address: u8) -> Self {
        assert!(
            matches!(address, 0x38 | 0x39 | 0x3E | 0x3F),
            "a chip's 7-bit address is 0x38, 0x39, 0x3e or 0x3f, not {address:#04x}"
        );
        Self::powered(Controller::Pcf8576(Pcf8576::new(address)), Ram::new(40, 4, address))
    }

    /// A BL55077: a PCF8576 that also has a sleep command.
    ///
    /// # Panics
    ///
    /// If `address` is not 0x38 or 0x39.
    #[track_caller]
    pub fn bl55077(address: u8) -> Self {
        assert!(
            matches!(address, 0x38 | 0x39),
            "a BL55077's 7-bit address is 0x38 or 0x39, not {address:#04x}"
        );
        let mut chip = Self::new(address);
        chip.as_pcf8576("bl55077").can_sleep = true;
        chip
    }

    /// An HT1621, with 32 pins and up to 4 backplanes. Reach it through
    /// [`Bus::spi`](crate::Bus::spi) or [`Bus::pins`](crate::Bus::pins).
    pub fn ht1621() -> Self {
        Self::ht162x(ht162x::Part::Ht1621, 4)
    }

    /// A TM1621: an HT1621 with other timing.
    pub fn tm1621() -> Self {
        Self::ht162x(ht162x::Part::Tm1621, 4)
    }

    /// An HT1622, with 32 pins and 8 backplanes, on the same three wires as an HT1621.
    pub fn ht1622() -> Self {
        Self::ht162x(ht162x::Part::Ht1622, 8)
    }

    /// A BU9796, with 20 pins and 4 backplanes, at 0x3E.
    pub fn bu9796() -> Self {
        Self::powered(Controller::Bu979x(Bu979x::RESET), Ram::new(20, 4, 0))
    }

    /// A BU9792, with 36 pins and 4 backplanes, at 0x3E.
    pub fn bu9792() -> Self {
        Self::powered(Controller::Bu979x(Bu979x::RESET), Ram::new(36, 4, 0))
    }

    /// Sets the levels of pins A0 to A2.
    ///
    /// # Panics
    ///
    /// If `sub_address` is above 7, or the chip is not of the PCF8576's family.
    #[must_use]
    #[track_caller]
    pub fn with_sub_address(mut self, sub_address: u8) -> Self {
        assert!(sub_address < 8, "a sub-address is 0 to 7, not {sub_address}");
        self.as_pcf8576("with_sub_address").sub_address = sub_address;
        self
    }

    /// Sets the number of segment pins: 32 for a PCF8562 or PCF85162, 24 for a PCF8566 or BL55066.
    ///
    /// # Panics
    ///
    /// If `pins` is not 24, 32 or 40, or the chip is not of the PCF8576's family.
    #[must_use]
    #[track_caller]
    pub fn with_pins(mut self, pins: u8) -> Self {
        assert!(matches!(pins, 24 | 32 | 40), "a chip has 24, 32 or 40 segment pins, not {pins}");
        self.as_pcf8576("with_pins");
        self.ram.pins = pins;
        self
    }

    /// Adds a [`Reading`] of the data sheet, and powers the chip on again.
    #[doc(hidden)]
    #[must_use]
    pub fn with_reading(mut self, reading: Reading) -> Self {
        self.readings.add(reading);
        self.power_on();
        self
    }

    pub(crate) fn power_on(&mut self) {
        self.uptime = Duration::ZERO;
        let garbage = self.ram.scramble();
        match &mut self.controller {
            Controller::Pcf8576(chip) => chip.power_on(),
            Controller::Ht162x(chip) => chip.power_on(garbage, self.readings),
            Controller::Bu979x(chip) => chip.power_on(garbage, self.readings),
        }
    }

    fn ht162x(part: ht162x::Part, backplanes: u8) -> Self {
        Self::powered(Controller::Ht162x(Ht162x::new(part)), Ram::new(32, backplanes, 0))
    }

    fn powered(controller: Controller, ram: Ram) -> Self {
        let mut chip =
            Self { controller, ram, readings: Readings::default(), uptime: Duration::ZERO };
        chip.power_on();
        chip
    }

    #[track_caller]
    fn as_pcf8576(&mut self, method: &str) -> &mut Pcf8576 {
        match &mut self.controller {
            Controller::Pcf8576(chip) => chip,
            _ => panic!("`{method}` is only for the PCF8576's family"),
        }
    }
}
