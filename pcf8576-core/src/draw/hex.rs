//! Hexadecimal, which needs letters and so a font.

use super::{
    digit::Lettering,
    patch::{BLANK, PADDING},
    pen::Pen,
    row::Row,
};

pub fn show_hex(
    ram: &mut [u8],
    row: &Row,
    lettering: &Lettering,
    value: u32,
    zero_pad: bool,
) -> bool {
    row.fill(ram, BLANK);
    let mut pen = Pen::new(ram, lettering.shows);
    let (mut rest, mut digits) = (value, row.digits);
    while let [earlier @ .., digit] = digits {
        let numeral = (rest % 16) as u8;
        let character = numeral + if numeral < 10 { b'0' } else { b'A' - 10 };
        if !pen.draw(digit, lettering.glyph(digit, character.into())) {
            break;
        }
        (rest, digits) = (rest / 16, earlier);
        if rest == 0 {
            if zero_pad {
                Row { digits, minus: None }.fill(ram, PADDING);
            }
            return true;
        }
    }
    row.or_dashes(ram, false)
}
