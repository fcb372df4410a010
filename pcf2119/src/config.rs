//! The PCF2119x's own command format.

use crate::rom::Rom;
use crate::{
    Controller, Cursor, Direction, Multiplier, Orientation, Output, Sa0, Supply,
    TemperatureCoefficient,
};

/// With SA0 low.
const ADDRESS: u32 = 0x3A;

// Control bytes, which say what the rest of a message is.
const INSTRUCTIONS: u8 = 0x00;
const DATA: u8 = 0x40;

// Function_set for 2 × 16 characters, with each of the two instruction sets.
const STANDARD_SET: u8 = 0x34;
const EXTENDED_SET: u8 = 0x35;

// The extended set.
const SCREEN_CONF: u8 = 0x02;
const DISP_CONF: u8 = 0x04;
const ICON_CTL: u8 = 0x08;
const TEMP_CTL: u8 = 0x10;
const HV_GEN: u8 = 0x40;
const VLCD_SET: u8 = 0x80;

const CLEAR: u8 = 0x01;
/// Clear takes 165 clocks, which is 1,179 µs with the slowest oscillator (140 kHz). No other
/// instruction needs a wait, since it ends before the next byte arrives, even at 400 kHz.
const CLEAR_US: u32 = 1_200;
const RESET_US: u32 = 2_000;

/// Describes a 2 × 16 module with a PCF2119x.
///
/// ```
/// use pcf2119::{Config, Orientation, Sa0, Supply, rom};
///
/// const MODULE: Config<rom::R> =
///     Config::new(rom::R, Supply::generated(5000).unwrap(), Orientation::MirroredColumns)
///         .with_sa0(Sa0::High);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
#[repr(C)] // moves as words, so a Cortex-M0 needs no `memcpy`
pub struct Config<R> {
    /// The instructions that configure the chip, ready to send, so that a `const` configuration
    /// is encoded at compile time.
    setup: [u8; 8],
    /// The I2C address. As a `u8` it would leave padding, which takes more code to copy.
    address: u32,
    rom: R,
}

impl<R: Rom> Config<R> {
    /// Takes the three facts that have no safe default. SA0 is low, and the rest is as after a
    /// reset.
    pub const fn new(rom: R, supply: Supply, orientation: Orientation) -> Self {
        let setup = [
            EXTENDED_SET,
            SCREEN_CONF,
            TEMP_CTL,
            HV_GEN | Multiplier::X4 as u8,
            DISP_CONF | orientation as u8,
            ICON_CTL | supply.direct as u8,
            VLCD_SET | supply.va,
            STANDARD_SET,
        ];
        Self { setup, address: ADDRESS, rom }
    }

    /// Chooses the I2C address.
    pub const fn with_sa0(mut self, sa0: Sa0) -> Self {
        self.address = ADDRESS | sa0 as u32;
        self
    }

    /// Says whether the two halves of the glass are wired as mirror images (the data sheet's
    /// bit L).
    pub const fn with_mirrored_halves(mut self, mirrored: bool) -> Self {
        self.setup[1] = SCREEN_CONF | mirrored as u8;
        self
    }

    /// Chooses how a generated supply follows the temperature.
    pub const fn with_temperature_coefficient(mut self, slope: TemperatureCoefficient) -> Self {
        self.setup[2] = TEMP_CTL | slope as u8;
        self
    }

    /// Chooses the generator's multiplier.
    pub const fn with_multiplier(mut self, multiplier: Multiplier) -> Self {
        self.setup[3] = HV_GEN | multiplier as u8;
        self
    }
}

impl<R: Rom> Controller for Config<R> {
    const ROWS: u8 = 2;
    const COLUMNS: u8 = 16;
    const GLYPHS: u8 = 16;

    fn address(&self) -> u8 {
        self.address as u8
    }

    fn configure(&self, out: &mut impl Output) {
        // The chip ignores instructions while a reset, or a Clear that was cut short, runs.
        out.wait_us(RESET_US);
        for &instruction in &self.setup {
            self.instruction(instruction, out);
        }
    }

    #[inline(never)] // a call is smaller than the body
    fn instruction(&self, instruction: u8, out: &mut impl Output) {
        out.append(INSTRUCTIONS, instruction);
        if instruction == CLEAR {
            out.wait_us(CLEAR_US);
        }
    }

    fn data(&self, byte: u8, out: &mut impl Output) {
        out.append(DATA, byte);
    }

    fn code(&self, character: char) -> u8 {
        self.rom.code(character).unwrap_or(R::REPLACEMENT)
    }

    fn ascii_code(&self, byte: u8) -> u8 {
        R::ascii_code(byte)
    }

    fn clear(&self, out: &mut impl Output) {
        if R::CLEAR_IS_BLANK {
            return self.instruction(CLEAR, out);
        }
        // Clear would fill the display with triangles. The data sheet's remedy is to turn the
        // display off and write a blank to all 80 cells, which brings the cursor back to the first.
        self.set_display(false, Cursor::Hidden, out);
        self.set_entry(Direction::Right, false, out);
        self.home(out);
        for _ in 0..80 {
            self.data(R::ascii_code(b' '), out);
        }
    }

    fn after_raw(&self, out: &mut impl Output) {
        // In the extended set, the next cursor position would be taken for a voltage.
        self.instruction(STANDARD_SET, out);
    }
}
