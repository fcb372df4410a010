//! The chip's registers, RAM and instructions.

use super::charts::Set;

/// One period of the slowest oscillator, 140 kHz (table 38).
const CLOCK_NS: u64 = 7_143;

/// The bits of the extended instruction set, under the data sheet's names.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Extended {
    pub l: bool,
    pub p: bool,
    pub q: bool,
    pub im: bool,
    pub ib: bool,
    pub dm: bool,
    pub tc: u8,
    pub stages: u8,
    pub va: u8,
    pub vb: u8,
}

#[derive(Clone, Debug)]
pub struct Chip {
    pub set: Set,
    /// Whether the board feeds VLCD from outside.
    pub external_supply: bool,
    pub ddram: [u8; 128],
    pub cgram: [u8; 128],
    /// The address counter, which both RAMs share.
    pub address: u8,
    pub in_cgram: bool,
    pub increment: bool,
    pub shift_on_write: bool,
    /// The cell of each line that shows in column 0.
    pub origin: u8,
    pub display: bool,
    pub underline: bool,
    pub blink: bool,
    pub two_lines: bool,
    /// Bit H.
    pub in_extended_set: bool,
    pub extended: Extended,
    /// Each VLCD_set that was executed.
    pub voltage_writes: Vec<u8>,
    /// How many bytes were dropped because the chip was busy.
    pub ignored: usize,
    /// Whether the display was ever on while a cell held the 0x20 of Clear.
    pub showed_clear_code: bool,
    busy_until_ns: u64,
}

impl Chip {
    /// A chip whose reset pulse ended at time 0 (table 5). CGRAM holds garbage.
    pub fn new(set: Set) -> Self {
        Self {
            set,
            external_supply: false,
            ddram: [0x20; 128],
            cgram: std::array::from_fn(|address| (address * 7 + 3) as u8 % 31),
            address: 0,
            in_cgram: false,
            increment: true,
            shift_on_write: false,
            origin: 0,
            display: false,
            underline: false,
            blink: false,
            two_lines: false,
            in_extended_set: false,
            extended: Extended { stages: 0b10, ..Extended::default() },
            voltage_writes: Vec::new(),
            ignored: 0,
            showed_clear_code: false,
            busy_until_ns: 2_000_000,
        }
    }

    /// Takes a byte for the data register, or else for the instruction register.
    pub fn receive(&mut self, is_data: bool, byte: u8, now_ns: u64) {
        if now_ns < self.busy_until_ns {
            self.ignored += 1;
            return;
        }
        let is_clear = !is_data && !self.in_extended_set && byte == 0x01;
        self.busy_until_ns = now_ns + CLOCK_NS * if is_clear { 165 } else { 3 };
        match byte {
            _ if is_data => self.write_data(byte),
            0x00 => {}
            0x20..=0x3F => self.function_set(byte),
            _ if self.in_extended_set => self.extended_instruction(byte),
            _ => self.standard_instruction(byte),
        }
        self.showed_clear_code |= self.display && self.codes().as_flattened().contains(&0x20);
    }

    /// The codes in the visible cells (figures 7 to 9).
    pub fn codes(&self) -> [[u8; 16]; 2] {
        let origin = usize::from(self.origin);
        [0x00, 0x40].map(|line| std::array::from_fn(|x| self.ddram[line + (origin + x) % 40]))
    }

    fn function_set(&mut self, byte: u8) {
        assert!(
            !bit(byte, 3) && !bit(byte, 1),
            "{byte:#04x}: this glass needs a multiplex of 1:18"
        );
        self.two_lines = bit(byte, 2);
        self.in_extended_set = bit(byte, 0);
    }

    /// Table 12, with H = 0.
    fn standard_instruction(&mut self, byte: u8) {
        match byte {
            0x01 => {
                self.ddram = [0x20; 128];
                self.increment = true;
                self.return_home();
            }
            0x02 => self.return_home(),
            0x04..=0x07 => (self.increment, self.shift_on_write) = (bit(byte, 1), bit(byte, 0)),
            0x08..=0x0F => {
                (self.display, self.underline, self.blink) =
                    (bit(byte, 2), bit(byte, 1), bit(byte, 0));
            }
            0x10 | 0x14 => self.step_address(bit(byte, 2)),
            0x18 | 0x1C => self.shift(bit(byte, 2)),
            // Bit 6 of the counter stays as it was (section 10.2.2.6).
            0x40..=0x7F => {
                (self.address, self.in_cgram) = (self.address & 0x40 | byte & 0x3F, true)
            }
            0x80..=0xFF => {
                (self.address, self.in_cgram) = (byte & 0x7F, false);
                let exists =
                    if self.two_lines { self.address & 0x3F < 0x28 } else { self.address < 0x50 };
                assert!(exists, "there is no DDRAM at {:#04x}", self.address);
            }
            _ => panic!("{byte:#04x} is no standard instruction"),
        }
    }

    /// Table 12, with H = 1.
    fn extended_instruction(&mut self, byte: u8) {
        let bits = &mut self.extended;
        match byte {
            0x02..=0x03 => bits.l = bit(byte, 0),
            0x04..=0x07 => (bits.p, bits.q) = (bit(byte, 1), bit(byte, 0)),
            0x08..=0x0F => (bits.im, bits.ib, bits.dm) = (bit(byte, 2), bit(byte, 1), bit(byte, 0)),
            0x10..=0x13 => bits.tc = byte & 0b11,
            0x40..=0x42 => bits.stages = byte & 0b11,
            0x80..=0xFF => {
                let steps = byte & 0x3F;
                assert!(matches!(steps, 0 | 5..=58), "VLCD is outside 2.2 to 6.5 V (table 6)");
                *(if bit(byte, 6) { &mut bits.vb } else { &mut bits.va }) = steps;
                self.voltage_writes.push(byte);
            }
            _ => panic!("{byte:#04x} is no extended instruction"),
        }
        let drives_vlcd = bits.dm || bits.va > 0 || bits.vb > 0;
        assert!(!(self.external_supply && drives_vlcd), "the chip drives against the supply");
    }

    fn write_data(&mut self, byte: u8) {
        if self.in_cgram {
            self.cgram[usize::from(self.address)] = byte & 0x1F;
        } else {
            self.ddram[usize::from(self.address)] = byte;
            if self.shift_on_write {
                self.shift(!self.increment);
            }
        }
        self.step_address(self.increment);
    }

    fn return_home(&mut self) {
        (self.address, self.in_cgram, self.origin) = (0, false, 0);
    }

    /// Table 8.
    fn step_address(&mut self, up: bool) {
        self.address = match (self.address, up) {
            (address, true) if self.in_cgram => (address + 1) % 128,
            (address, false) if self.in_cgram => (address + 127) % 128,
            (0x27, true) if self.two_lines => 0x40,
            (0x67, true) if self.two_lines => 0x00,
            (0x40, false) if self.two_lines => 0x27,
            (0x00, false) if self.two_lines => 0x67,
            (0x4F, true) if !self.two_lines => 0x00,
            (0x00, false) => 0x4F,
            (address, true) => address + 1,
            (address, false) => address - 1,
        };
    }

    fn shift(&mut self, right: bool) {
        self.origin = (self.origin + if right { 39 } else { 1 }) % 40;
    }
}

fn bit(byte: u8, index: u8) -> bool {
    byte >> index & 1 == 1
}
