use crate::frame::bit::{self, BitList};

/// A symbol that is on or off, made of one electrode or several.
///
/// ```
/// # pcf8576::lcd_layout! { struct Panel; #include "../examples/layouts/thermometer.lcd" }
/// let mut frame = Panel::BLANK;
/// frame.frost().set(true);
/// frame.frost().toggle();
/// assert_eq!(frame, Panel::BLANK);
/// ```
#[derive(Debug)]
#[must_use = "an accessor draws nothing until you call a method such as `set`"]
pub struct Sign<'a> {
    ram: &'a mut [u8],
    bits: BitList,
}

#[inline(always)]
#[doc(hidden)]
pub fn sign<'a>(ram: &'a mut [u8], bits: &'static [u8]) -> Sign<'a> {
    Sign { ram, bits: BitList(bits) }
}

impl Sign<'_> {
    /// Lights it, or puts it out.
    #[inline(always)]
    pub fn set(&mut self, lit: bool) {
        match self.bits.only() {
            Some(bit) => bit::put(self.ram, bit, lit),
            None => self.bits.iter().for_each(|bit| bit::put(self.ram, bit, lit)),
        }
    }

    /// Whether all its electrodes are lit.
    #[inline(always)]
    pub fn is_on(&self) -> bool {
        match self.bits.only() {
            Some(bit) => bit::get(self.ram, bit),
            None => self.bits.iter().all(|bit| bit::get(self.ram, bit)),
        }
    }

    /// Puts it out if it [is on](Self::is_on), and lights it otherwise.
    #[inline(always)]
    pub fn toggle(&mut self) {
        self.set(!self.is_on());
    }

    /// Puts it out.
    #[inline(always)]
    pub fn clear(&mut self) {
        self.set(false);
    }
}
