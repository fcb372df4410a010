//! The tables in which the macro says where an element's electrodes are.

use crate::{
    bit::{self, Bit, UNWIRED},
    font::Fonts,
    glyph::Glyph,
    number::Packed,
};

/// One electrode of a bar's step, or of a choice's sign.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Member {
    pub index: u16,
    pub bit: Bit,
}

/// A row of digits.
///
/// Only methods that are always inlined read these fields, and they hand on just the ones that
/// they need. That is how the linker comes to drop the tables and fonts of calls never made.
#[derive(Debug)]
#[doc(hidden)]
pub struct NumberWiring {
    /// Left to right.
    pub digits: &'static [DigitWiring],
    pub minus: &'static [Bit],
    pub fonts: Fonts,
    /// A quicker way to the same electrodes, where the wiring is regular enough.
    pub packed: Option<&'static Packed>,
    /// The colons, which `packed` leaves out.
    pub colons: &'static [Bit],
}

/// One digit. What it lacks is `UNWIRED`, and tied strokes have the same bit.
#[derive(Debug)]
#[doc(hidden)]
pub struct DigitWiring {
    /// 7, 14 or 16 of them, in reference order.
    pub strokes: &'static [Bit],
    pub point: Bit,
    pub colon: Bit,
    /// Whether it may lack or tie strokes.
    pub partial: bool,
}

impl DigitWiring {
    /// Rewrites the digit, and says whether it now shows `glyph`. Strokes that it cannot draw
    /// exactly leave it blank, since a near miss would read as another character.
    pub(crate) fn draw(&self, ram: &mut [u8], glyph: Glyph) -> bool {
        let wanted = glyph.on_digit_of(self.strokes.len());
        put_strokes(ram, self.strokes, wanted.unwrap_or(0));
        // Reading back finds missing strokes and tied ones alike.
        let read = |all, &bit| all << 1 | u32::from(bit::get(ram, bit));
        let exact = !self.partial || Some(self.strokes.iter().rfold(0, read)) == wanted;
        if !exact {
            put_strokes(ram, self.strokes, 0);
        }
        let marks = glyph.marks();
        put_strokes(ram, &[self.point, self.colon], marks);
        let unwired = u32::from(self.point == UNWIRED) | u32::from(self.colon == UNWIRED) << 1;
        wanted.is_some() && exact && marks & unwired == 0
    }
}

/// `lit` has a bit for each of them, the first lowest.
#[inline(never)]
fn put_strokes(ram: &mut [u8], strokes: &[Bit], mut lit: u32) {
    for &bit in strokes {
        bit::put(ram, bit, lit & 1 != 0);
        lit >>= 1;
    }
}
