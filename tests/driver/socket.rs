//! A chip as a test declares it, and what the tests know of its part from its data sheet.

use pcf8576_sim::{Chip, Reading};

#[derive(Clone, Copy)]
pub struct Socket {
    pub part: &'static str,
    pub address: u8,
    pub sub_address: u8,
    pub backplanes: u8,
    pub half_bias: bool,
}

impl Socket {
    pub fn pins(self) -> u8 {
        match self.part {
            "bu9796" => 20,
            "pcf8566" | "bl55066" => 24,
            "pcf8562" | "pcf85162" | "ht1621" | "tm1621" | "ht1622" => 32,
            "bu9792" => 36,
            _ => 40,
        }
    }

    pub fn chip(self) -> Chip {
        match self.part {
            "ht1621" => Chip::ht1621(),
            "tm1621" => Chip::tm1621(),
            "ht1622" => Chip::ht1622(),
            "bu9796" => Chip::bu9796(),
            "bu9792" => Chip::bu9792(),
            "bl55077" => Chip::bl55077(self.address).with_sub_address(self.sub_address),
            _ => Chip::new(self.address).with_sub_address(self.sub_address).with_pins(self.pins()),
        }
    }

    /// What its data sheet leaves open.
    pub fn readings(self) -> &'static [Reading] {
        match self.part {
            "ht1621" | "tm1621" | "ht1622" => {
                &[Reading::SpareBitsStored, Reading::NoWrap, Reading::ResetFails]
            }
            "bu9796" | "bu9792" => &[Reading::NoWrap, Reading::ResetFails],
            _ => &[],
        }
    }

    /// A message of commands that the part defines, and no data, made from random bytes.
    pub fn commands(self, random: &[u8]) -> Vec<u8> {
        let chained = random.iter().map(|byte| byte | 0x80);
        let one_of = |codes: &[u8]| match random.first() {
            Some(&pick) => {
                let code = codes[usize::from(pick) % codes.len()];
                (0b100 << 13 | u16::from(code) << 5).to_be_bytes().to_vec()
            }
            None => vec![],
        };
        match self.part {
            // Off, on, another clock, a tone, test mode, and on an HT1621 another bias and commons.
            "ht1622" => one_of(&[0x00, 0x02, 0x03, 0x1C, 0x40, 0xE0]),
            "ht1621" | "tm1621" => one_of(&[0x00, 0x02, 0x03, 0x1C, 0x09, 0xE0, 0x20, 0x29]),
            "bu9796" | "bu9792" => {
                chained.filter(|byte| !matches!(byte, 0xE0..=0xE7 | 0xF8..=0xFB)).collect()
            }
            _ => chained.collect(),
        }
    }
}
