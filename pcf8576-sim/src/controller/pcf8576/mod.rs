//! One chip, written from NXP's PCF8576D data sheet, rev. 15.1, whose section numbers these are.

mod command;
mod receive;

use std::time::Duration;

use command::Mode;

const ROWS: u8 = 4;

/// A simulated chip: one to put on a [`Bus`](crate::Bus), or a copy of one that is there.
///
/// ```
/// use embedded_hal::i2c::I2c;
/// use pcf8576_sim::{Bus, Chip};
///
/// let mut bus = Bus::new([Chip::new(0x38)]);
/// // Enable in 1:4, point at S2, and fill S2 and S3.
/// bus.write(0x38, &[0xC8, 0x02, 0b1000_0001])?;
///
/// let chip = bus.chip(0);
/// assert!(chip.is_lit(2, 0) && chip.is_lit(3, 3));
/// assert_eq!(chip.ram()[1], 0b1000_0001);
/// # Ok::<(), pcf8576_sim::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Chip {
    pub(crate) address: u8,
    pub(crate) sub_address: u8,
    pub(crate) pins: u8,
    /// `ram[column][row]`: a column for each segment pin, a row for each backplane (6.10).
    ram: [[bool; ROWS as usize]; 40],
    registers: Registers,
    /// The state of the generator that fills the RAM at each power-on.
    noise: u32,
}

/// What a power-on resets (6.1).
#[derive(Clone, Debug, PartialEq, Eq)]
struct Registers {
    mode: Mode,
    /// `None` where the data sheet does not say what it holds.
    pointer: Option<u8>,
    sub_address_counter: u8,
    input_bank: bool,
    output_bank: bool,
    blink_period: Option<Duration>,
    blink_alternates: bool,
    uptime: Duration,
}

impl Registers {
    const RESET: Self = Self {
        mode: Mode { backplanes: 4, half_bias: false, enabled: false, power_saving: false },
        pointer: Some(0),
        sub_address_counter: 0,
        input_bank: false,
        output_bank: false,
        blink_period: None,
        blink_alternates: false,
        uptime: Duration::ZERO,
    };
}

impl Chip {
    /// A 40-pin chip at sub-address 0, just powered on: disabled, with garbage in its RAM.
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
        let mut chip = Self {
            address,
            sub_address: 0,
            pins: 40,
            ram: [[false; ROWS as usize]; 40],
            registers: Registers::RESET,
            noise: address.into(),
        };
        chip.power_on();
        chip
    }

    /// Sets the levels of pins A0 to A2.
    ///
    /// # Panics
    ///
    /// If `sub_address` is above 7.
    #[must_use]
    #[track_caller]
    pub fn with_sub_address(self, sub_address: u8) -> Self {
        assert!(sub_address < 8, "a sub-address is 0 to 7, not {sub_address}");
        Self { sub_address, ..self }
    }

    /// Sets the number of segment pins: 32 for a PCF8562 or PCF85162, 24 for a PCF8566.
    ///
    /// # Panics
    ///
    /// If `pins` is not 24, 32 or 40.
    #[must_use]
    #[track_caller]
    pub fn with_pins(self, pins: u8) -> Self {
        assert!(matches!(pins, 24 | 32 | 40), "a chip has 24, 32 or 40 segment pins, not {pins}");
        Self { pins, ..self }
    }

    /// Whether an electrode between S`pin` and BP`backplane` is lit at this moment, given the mode,
    /// the enable bit, the output bank and the blink phase.
    ///
    /// A backplane that the mode does not use repeats one that it does, as on the chip.
    ///
    /// # Panics
    ///
    /// If the chip has no such pin or backplane.
    #[track_caller]
    pub fn is_lit(&self, pin: u8, backplane: u8) -> bool {
        assert!(
            pin < self.pins && backplane < ROWS,
            "there is no S{pin}/BP{backplane} on a chip with S0 to S{} and BP0 to BP3",
            self.pins - 1
        );
        let Registers { mode, output_bank, blink_period, uptime, .. } = self.registers;
        let late = blink_period.is_some_and(|period| {
            uptime.as_millis() % period.as_millis() >= period.as_millis() / 2
        });
        let swapped = late && self.is_alternating();
        let blanked = !mode.enabled || (late && !swapped);
        // Section 6.9.
        let row = match (mode.backplanes, backplane) {
            (3, 3) => 1,
            (backplanes, _) => backplane % backplanes,
        };
        !blanked
            && self.ram[usize::from(pin)][self.first_row(output_bank != swapped) + usize::from(row)]
    }

    /// The whole display RAM in any mode, as the bytes that would write it in 1:4: two pins to a
    /// byte, from S0, with row 0 in the top bit of each half.
    pub fn ram(&self) -> Vec<u8> {
        let pack = |bits: &[bool]| bits.iter().fold(0, |byte, &bit| byte << 1 | u8::from(bit));
        self.ram[..self.pins.into()].as_flattened().chunks(8).map(pack).collect()
    }

    /// The drive mode, as the number of backplanes: 1 for static, to 4 for 1:4.
    pub fn backplanes(&self) -> u8 {
        self.registers.mode.backplanes
    }

    /// Whether the display is enabled.
    pub fn is_enabled(&self) -> bool {
        self.registers.mode.enabled
    }

    /// Whether the bias is 1/2 and not 1/3.
    pub fn is_half_bias(&self) -> bool {
        self.registers.mode.half_bias
    }

    /// Whether the power-saving bit is set. Parts without that mode ignore it.
    pub fn is_power_saving(&self) -> bool {
        self.registers.mode.power_saving
    }

    /// The length of one whole blink, if the display blinks.
    pub fn blink_period(&self) -> Option<Duration> {
        self.registers.blink_period
    }

    /// Whether blinking swaps the two RAM banks instead of blanking the display.
    pub fn is_alternating(&self) -> bool {
        self.registers.blink_alternates && self.has_banks()
    }

    pub(crate) fn power_on(&mut self) {
        self.registers = Registers::RESET;
        for bit in self.ram.as_flattened_mut() {
            self.noise = self.noise.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            *bit = self.noise >> 31 == 1;
        }
    }

    pub(crate) fn advance(&mut self, time: Duration) {
        self.registers.uptime = self.registers.uptime.saturating_add(time);
    }

    fn has_banks(&self) -> bool {
        self.backplanes() <= 2
    }

    /// Where a bank starts (Table 14).
    fn first_row(&self, second_bank: bool) -> usize {
        if second_bank && self.has_banks() { 2 } else { 0 }
    }
}
