//! Hexadecimal, which needs letters and so a font.

use super::{digit::Digits, row::Row};
use crate::font::Fonts;

impl Row<'_> {
    #[inline(always)]
    pub(crate) fn show_hex(&mut self, value: u32, zero_pad: bool) -> bool {
        let digits = self.digits();
        let shown = spell(self.ram, digits, self.table.fonts, value, zero_pad);
        self.put_minus(false);
        self.or_dashes(shown)
    }
}

/// Draws what it can, and says whether that was all.
fn spell(ram: &mut [u8], digits: Digits, fonts: &Fonts, value: u32, zero_pad: bool) -> bool {
    let (mut rest, mut whole) = (value, digits.len() > 0);
    for (place, digit) in digits.iter().rev().enumerate() {
        let pads = place > 0 && rest == 0;
        let character = match b"0123456789ABCDEF"[rest as usize % 16] {
            _ if pads && !zero_pad => ' ',
            numeral => numeral.into(),
        };
        let glyph = digit.font(fonts).glyph(character);
        whole &= digit.draw(ram, glyph.unwrap_or_default()) || pads;
        rest /= 16;
    }
    whole && rest == 0
}
