//! The tables in which the macro says where an element's electrodes are.

use crate::{
    bit::{self, Bit},
    font::Fonts,
    glyph::{Glyph, glyph_from_bits, strokes},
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
}

impl DigitWiring {
    /// Each stroke's electrode, with the glyph that it draws.
    pub fn each_stroke(&self) -> impl Iterator<Item = (Bit, Glyph)> + use<> {
        // The left halves whose right halves are the same stroke on this kind of digit.
        let joined = match self.strokes.len() {
            7 => strokes::A1 | strokes::D1 | strokes::G1,
            14 => strokes::A1 | strokes::D1,
            _ => 0,
        };
        let mut next = 1;
        self.strokes.iter().map(move |&bit| {
            let stroke = if u32::from(joined) & next == 0 { next } else { next | next << 1 };
            next += stroke;
            (bit, glyph_from_bits(stroke))
        })
    }

    /// Rewrites the digit, and says whether it now shows `glyph`. Strokes that it cannot draw
    /// exactly leave it blank, since a near miss would read as another character.
    pub(crate) fn draw(&self, ram: &mut [u8], glyph: Glyph) -> bool {
        for (bit, stroke) in self.each_stroke() {
            bit::put(ram, bit, glyph.contains(stroke));
        }
        // Reading back finds missing strokes and tied ones alike.
        let mut shown = Glyph::BLANK;
        for (bit, stroke) in self.each_stroke() {
            if bit::get(ram, bit) {
                shown |= stroke;
            }
        }
        if shown != glyph.strokes() {
            bit::put_all(ram, self.strokes, false);
        }
        for (bit, mark) in [(self.point, Glyph::DP), (self.colon, Glyph::COLON)] {
            bit::put(ram, bit, glyph.contains(mark));
            if bit::get(ram, bit) {
                shown |= mark;
            }
        }
        shown == glyph
    }
}
