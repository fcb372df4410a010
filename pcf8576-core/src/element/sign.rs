use crate::bit::{self, Bit};

/// A symbol that is on or off, made of one electrode or several.
#[derive(Debug)]
#[must_use = "an accessor draws nothing until you call a method such as `set`"]
pub struct Sign<'a> {
    ram: &'a mut [u8],
    bits: &'static [Bit],
}

#[inline(always)]
#[doc(hidden)]
pub fn sign<'a>(ram: &'a mut [u8], bits: &'static [Bit]) -> Sign<'a> {
    Sign { ram, bits }
}

impl Sign<'_> {
    /// Lights it, or puts it out.
    #[inline(always)]
    pub fn set(&mut self, lit: bool) {
        bit::put_all(self.ram, self.bits, lit);
    }

    /// Puts it out if all its electrodes are lit, and lights it otherwise.
    #[inline(always)]
    pub fn toggle(&mut self) {
        let mut lit = true;
        for &bit in self.bits {
            lit &= bit::get(self.ram, bit);
        }
        self.set(!lit);
    }

    /// Puts it out.
    #[inline(always)]
    pub fn clear(&mut self) {
        self.set(false);
    }
}
