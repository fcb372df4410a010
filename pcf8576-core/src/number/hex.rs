//! Hexadecimal, which needs letters and so a font.

use crate::{font::Fonts, wiring::DigitWiring};

/// Draws what it can, and says whether that was all.
pub fn draw(
    ram: &mut [u8],
    digits: &[DigitWiring],
    fonts: &Fonts,
    mut rest: u32,
    zero_pad: bool,
) -> bool {
    let mut whole = true;
    for (place, digit) in digits.iter().rev().enumerate() {
        let leading = place > 0 && rest == 0;
        let character = match b"0123456789ABCDEF"[rest as usize % 16] {
            _ if leading && !zero_pad => ' ',
            numeral => numeral.into(),
        };
        let glyph = fonts.glyph(digit.strokes.len(), character).unwrap_or_default();
        whole &= digit.draw(ram, glyph) || leading;
        rest /= 16;
    }
    whole && rest == 0
}
