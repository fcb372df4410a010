//! The BU9796 and BU9792. No whole data sheet of either was found, so this follows three that agree
//! on every command: ROHM's BU9795A, which has the same logic behind SPI, and the I2C work-alikes
//! GNV1792S and AiP31620E. Page numbers are the BU9795A's.

mod command;

use std::time::Duration;

use command::Command;

use super::reading::Readings;
use super::{Ram, Reading, Settings};
use crate::Error;

pub(super) const ADDRESS: u8 = 0x3E;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Bu979x {
    display_on: bool,
    half_bias: bool,
    /// The pin that the next four bits go to, or `None` if that is not known.
    pointer: Option<u8>,
    /// Bit 5 of the next address that is set.
    upper_half: bool,
    external_clock: bool,
    blink_period: Option<Duration>,
    all_pixels: Option<bool>,
}

impl Bu979x {
    /// After a software reset, which leaves the RAM as it is (page 15).
    pub const RESET: Self = Self {
        display_on: false,
        half_bias: false,
        pointer: Some(0),
        upper_half: false,
        external_clock: false,
        blink_period: None,
        all_pixels: None,
    };

    /// The registers are random until the software reset (page 24). Each starts at a value that
    /// spoils the picture, so that a driver cannot leave one unset by luck.
    pub fn power_on(&mut self, garbage: u8, readings: Readings) {
        *self = Self {
            display_on: readings.has(Reading::ResetFails),
            half_bias: garbage & 1 == 1,
            pointer: None,
            upper_half: true,
            external_clock: true,
            blink_period: Some(Duration::from_secs(1)),
            all_pixels: Some(garbage & 2 == 2),
        };
    }

    pub fn settings(&self) -> Settings {
        Settings {
            backplanes: 4,
            enabled: self.display_on && !self.external_clock,
            half_bias: self.half_bias,
            blink_period: self.blink_period,
            ..Settings::default()
        }
    }

    /// What every electrode shows in place of the RAM, if APCTL says so.
    pub fn all_pixels(&self) -> Option<bool> {
        self.all_pixels
    }

    pub fn obey(&mut self, byte: u8, ram: &Ram) -> Result<(), Error> {
        match Command::decode(byte).ok_or(Error::UndefinedCommand)? {
            Command::ModeSet { display_on, half_bias } => {
                (self.display_on, self.half_bias) = (display_on, half_bias);
            }
            Command::AddressSet(low_bits) => {
                let pin = u8::from(self.upper_half) << 5 | low_bits;
                self.pointer = (pin < ram.pins).then_some(pin);
            }
            Command::DisplayControl => {}
            Command::Reset => *self = Self::RESET,
            Command::IcSet { upper_half, external_clock } => {
                (self.upper_half, self.external_clock) = (upper_half, external_clock);
            }
            Command::Blink(period) => self.blink_period = period,
            Command::AllPixels(all_pixels) => self.all_pixels = all_pixels,
        }
        Ok(())
    }

    /// Takes a byte of display data, which is BP0 to BP3 of two pins (page 12).
    pub fn store(
        &mut self,
        bits: [bool; 8],
        ram: &mut Ram,
        readings: Readings,
    ) -> Result<(), Error> {
        let mut pin = self.pointer.ok_or(Error::UnknownPointer)?;
        for word in bits.chunks(4) {
            if pin < ram.pins {
                (0..).zip(word).for_each(|(backplane, &bit)| ram[(pin, backplane)] = bit);
            }
            pin = readings.address_after(pin, ram.pins);
        }
        self.pointer = Some(pin);
        Ok(())
    }

    /// The sender of a broken transfer cannot know how many of its nibbles moved the pointer.
    pub fn stop(&mut self, complete: bool) {
        if !complete {
            self.pointer = None;
        }
    }
}
