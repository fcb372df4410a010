/// A sign's electrodes in one of the frame's bytes: its index, and their mask.
pub type SignByte = (u16, u8);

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
    bytes: &'static [SignByte],
}

#[inline(always)]
#[doc(hidden)]
pub fn sign<'a>(ram: &'a mut [u8], bytes: &'static [SignByte]) -> Sign<'a> {
    Sign { ram, bytes }
}

impl Sign<'_> {
    /// Lights it, or puts it out.
    #[inline(always)]
    pub fn set(&mut self, lit: bool) {
        self.each_byte(
            #[inline(always)]
            |byte, mask| *byte = if lit { *byte | mask } else { *byte & !mask },
        );
    }

    /// Puts it out if all its electrodes are lit, and lights it otherwise.
    #[inline(always)]
    pub fn toggle(&mut self) {
        let mut lit = true;
        self.each_byte(
            #[inline(always)]
            |byte, mask| lit &= *byte & mask == mask,
        );
        self.set(!lit);
    }

    /// Puts it out.
    #[inline(always)]
    pub fn clear(&mut self) {
        self.set(false);
    }

    #[inline(always)]
    fn each_byte(&mut self, mut action: impl FnMut(&mut u8, u8)) {
        // A build for size unrolls no loop, not even one of a single turn.
        if let &[(index, mask)] = self.bytes {
            return self.ram.get_mut(usize::from(index)).map_or((), |byte| action(byte, mask));
        }
        for &(index, mask) in self.bytes {
            if let Some(byte) = self.ram.get_mut(usize::from(index)) {
                action(byte, mask);
            }
        }
    }
}
