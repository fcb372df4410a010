//! Display RAM: a bit for each crossing of a segment pin and a backplane.

use std::ops::{Index, IndexMut};

/// Indexed by `(pin, backplane)`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Ram {
    pub pins: u8,
    pub backplanes: u8,
    /// Room for the most pins and the most backplanes of any chip.
    bits: [[bool; 8]; 40],
    /// The state of the generator of garbage.
    noise: u32,
}

impl Ram {
    pub fn new(pins: u8, backplanes: u8, seed: u8) -> Self {
        Self { pins, backplanes, bits: [[false; 8]; 40], noise: seed.into() }
    }

    /// Fills the RAM with garbage that is new each time, and the same on every run. Returns a byte
    /// more of it, for registers that a power-on leaves undefined.
    pub fn scramble(&mut self) -> u8 {
        for pin in &mut self.bits {
            for bit in &mut pin[..self.backplanes.into()] {
                self.noise = self.noise.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
                *bit = self.noise >> 31 == 1;
            }
        }
        (self.noise >> 20) as u8
    }

    /// Pin after pin, from the top bit of the first byte.
    pub fn bytes(&self) -> Vec<u8> {
        let pins = self.bits[..self.pins.into()].iter();
        let bits: Vec<_> = pins.flat_map(|pin| &pin[..self.backplanes.into()]).collect();
        let pack = |bits: &[&bool]| bits.iter().fold(0, |byte, &&bit| byte << 1 | u8::from(bit));
        bits.chunks(8).map(pack).collect()
    }
}

impl Index<(u8, u8)> for Ram {
    type Output = bool;

    fn index(&self, (pin, backplane): (u8, u8)) -> &bool {
        &self.bits[usize::from(pin)][usize::from(backplane)]
    }
}

impl IndexMut<(u8, u8)> for Ram {
    fn index_mut(&mut self, (pin, backplane): (u8, u8)) -> &mut bool {
        &mut self.bits[usize::from(pin)][usize::from(backplane)]
    }
}
