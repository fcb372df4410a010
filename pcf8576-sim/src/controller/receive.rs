//! A chip as the bus sees it. Each call goes to the controller that speaks that protocol.

use super::{Chip, Controller, Timing, bu979x};
use crate::Error;

/// How a transfer picks its chips.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Select {
    /// By this 7-bit I2C address.
    Address(u8),
    /// By the CS line of the three-wire bus.
    Cs,
}

impl Chip {
    pub(crate) fn select(&self) -> Select {
        match &self.controller {
            Controller::Pcf8576(chip) => Select::Address(chip.address),
            Controller::Ht162x(_) => Select::Cs,
            Controller::Bu979x(_) => Select::Address(bu979x::ADDRESS),
        }
    }

    /// 0 on a chip that has none.
    pub(crate) fn sub_address(&self) -> u8 {
        match &self.controller {
            Controller::Pcf8576(chip) => chip.sub_address,
            _ => 0,
        }
    }

    /// `None` on an I2C chip.
    pub(crate) fn timing(&self) -> Option<Timing> {
        match &self.controller {
            Controller::Ht162x(chip) => Some(chip.timing()),
            _ => None,
        }
    }

    /// Takes an I2C command byte.
    pub(crate) fn obey(&mut self, byte: u8) -> Result<(), Error> {
        match &mut self.controller {
            Controller::Pcf8576(chip) => chip.obey(byte, &self.ram),
            Controller::Bu979x(chip) => chip.obey(byte, &self.ram)?,
            Controller::Ht162x(_) => {}
        }
        Ok(())
    }

    /// Takes an I2C byte of display data, and returns whether this chip acknowledges it.
    pub(crate) fn store(&mut self, byte: u8) -> Result<bool, Error> {
        let bits = [7, 6, 5, 4, 3, 2, 1, 0].map(|n| byte >> n & 1 == 1);
        match &mut self.controller {
            Controller::Pcf8576(chip) => chip.store(bits, &mut self.ram),
            Controller::Bu979x(chip) => {
                chip.store(bits, &mut self.ram, self.readings).map(|()| true)
            }
            Controller::Ht162x(_) => Ok(false),
        }
    }

    /// Takes the level of DATA as WR rises.
    pub(crate) fn clock(&mut self, bit: bool) -> Result<(), Error> {
        match &mut self.controller {
            Controller::Ht162x(chip) => chip.clock(bit, &mut self.ram, self.readings),
            _ => Ok(()),
        }
    }

    /// Ends a transfer to this chip, after its last byte or (`complete` is false) before it.
    pub(crate) fn stop(&mut self, complete: bool) {
        match &mut self.controller {
            Controller::Pcf8576(chip) => chip.stop(complete),
            Controller::Ht162x(chip) => chip.stop(),
            Controller::Bu979x(chip) => chip.stop(complete),
        }
    }
}
