//! The tables in which the macro says where an element's electrodes are.

use crate::{
    font::glyph::Glyph,
    frame::bit::{self, Bit, UNWIRED},
};

/// One electrode of a bar's step, or of a choice's sign.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Member {
    pub index: u16,
    pub bit: Bit,
}

/// One digit. What it lacks is `UNWIRED`, and tied strokes have the same bit.
#[derive(Clone, Copy, Debug)]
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
        self.put(ram, glyph);
        let mut wanted = glyph.on_digit_of(self.strokes.len());
        let mut exact = glyph.suits_digit_of(self.strokes.len());
        // Reading back finds missing strokes and tied ones alike.
        for &bit in if self.partial { self.strokes } else { &[] } {
            exact &= bit::get(ram, bit) == (wanted & 1 != 0);
            wanted >>= 1;
        }
        if !exact {
            self.put(ram, glyph.marks());
        }
        let lacks = |mark, bit| bit == UNWIRED && glyph.contains(mark);
        exact && !lacks(Glyph::DP, self.point) && !lacks(Glyph::COLON, self.colon)
    }

    /// As `draw`, for a glyph that the digit is known to have the strokes for.
    #[inline(never)]
    pub(crate) fn put(&self, ram: &mut [u8], glyph: Glyph) {
        bit::put(ram, self.point, glyph.contains(Glyph::DP));
        bit::put(ram, self.colon, glyph.contains(Glyph::COLON));
        let mut lit = glyph.on_digit_of(self.strokes.len());
        for &bit in self.strokes {
            bit::put(ram, bit, lit & 1 != 0);
            lit >>= 1;
        }
    }
}

/// The same glyph on each digit that can draw it.
pub fn fill(ram: &mut [u8], digits: &[DigitWiring], glyph: Glyph) {
    for digit in digits {
        digit.draw(ram, glyph);
    }
}
