//! The chip's five commands (PCF8576D data sheet, section 6.12).

use crate::{Bias, controller::pcf8576::Run};

/// Set on a command that another command follows. After one without it come display data.
pub const MORE: u8 = 0x80;

/// Mode-set for 1:4 with the display off, in which a write reaches every row of the RAM.
pub const DARK_MUX4: u8 = 0x40;

/// Added to a `Blink`, it alternates the banks.
pub const ALTERNATE: u8 = 0b100;

/// How fast the display blinks. The rates are nominal: they follow the chip's oscillator.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Blink {
    /// Steady.
    #[default]
    Off = 0,
    /// Twice a second.
    TwoHz = 1,
    /// Once a second.
    OneHz = 2,
    /// Once in two seconds.
    HalfHz = 3,
}

#[inline(always)]
pub const fn mode_set(chip: &Run, enabled: bool) -> u8 {
    let half_bias = matches!(chip.bias, Bias::Half);
    let options = (chip.power_saving as u8) << 4 | (enabled as u8) << 3 | (half_bias as u8) << 2;
    0x40 | options | (chip.mode.backplanes() % 4)
}

#[inline(always)]
pub const fn load_pointer(pin: u8) -> u8 {
    pin
}

#[inline(always)]
pub const fn device_select(chip: &Run) -> u8 {
    0x60 | chip.sub_address
}

/// Chooses the bank that data go to. The first bank is always the one shown.
#[inline(always)]
pub const fn bank_select(second: bool) -> u8 {
    0x78 | (second as u8) << 1
}

/// Every setting in one message, since resetting the microcontroller does not reset the chip.
/// `blinking` is a `Blink`, perhaps with `ALTERNATE`.
#[inline(always)]
pub const fn settings(chip: &Run, enabled: bool, blinking: u8) -> [u8; 3] {
    [mode_set(chip, enabled) | MORE, bank_select(false) | MORE, 0x70 | blinking]
}
