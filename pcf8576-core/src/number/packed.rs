//! The row for regular wiring, which most glass has. It writes a digit a byte at a time, from a
//! font that was put in the glass's bit order at compile time.

use super::{
    spell::{Figure, MINUS, Row, Spelling, Style},
    word::Word,
};
use crate::{font::NUMERALS, glyph::strokes};

/// The widest row that can be packed.
pub const MAX_PACKED_DIGITS: usize = <u32 as Word>::DIGITS as usize;

/// Some bits of one of the frame's bytes.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Patch {
    pub byte: u8,
    pub mask: u8,
}

impl Patch {
    #[inline(always)]
    fn put(self, ram: &mut [u8], bits: u8) {
        if let Some(byte) = ram.get_mut(usize::from(self.byte)) {
            *byte ^= (*byte ^ bits) & self.mask;
        }
    }
}

/// A row of whole 7-segment digits. Each lies in at most two bytes, and a given stroke has the same
/// place within its byte on all of them.
#[derive(Debug)]
pub struct Packed {
    /// From the right.
    digits: &'static [[Patch; 2]],
    /// The first value with more digits than the row.
    limit: u32,
    /// The numerals, then the minus.
    font: [u8; 11],
    point: u8,
    /// Bit `n` is set if the row can show `n` decimals.
    decimals: u8,
}

impl Packed {
    /// `masks` has the place of strokes `a` to `g` and of the point within their bytes.
    pub const fn new(digits: &'static [[Patch; 2]], masks: [u8; 8]) -> Self {
        const SEVEN: [u16; 7] = {
            use strokes::{A, B, C, D, E, F, G};
            [A, B, C, D, E, F, G]
        };
        let [.., minus, point] = masks;
        let mut font = [0; 11];
        font[MINUS as usize] = minus;
        let mut at = 0;
        while at < NUMERALS.len() * SEVEN.len() {
            let (numeral, stroke) = (at / SEVEN.len(), at % SEVEN.len());
            if NUMERALS[numeral] & SEVEN[stroke] != 0 {
                font[numeral] |= masks[stroke];
            }
            at += 1;
        }
        let mut decimals = 1;
        let mut place = 1;
        while place < digits.len() {
            if (digits[place][0].mask | digits[place][1].mask) & point != 0 {
                decimals |= 1 << place;
            }
            place += 1;
        }
        Self { digits, limit: 10_u32.pow(digits.len() as u32), font, point, decimals }
    }

    pub(super) fn clear(&self, ram: &mut [u8]) {
        for patch in self.digits.as_flattened() {
            patch.put(ram, 0);
        }
    }
}

pub struct PackedRow<'a> {
    pub ram: &'a mut [u8],
    pub packed: &'static Packed,
    pub style: Style,
}

impl<W: Word> Row<W> for PackedRow<'_> {
    #[inline(always)]
    fn fits(&mut self, figure: Figure<W>) -> bool {
        let mut digits = figure.digits.narrow();
        let mut width = usize::from(figure.decimals) + 1;
        if figure.below_zero() && self.style.minus_on_digit {
            digits *= 10;
            width += 1;
        }
        digits < self.packed.limit
            && width <= self.packed.digits.len()
            && self.packed.decimals >> figure.decimals & 1 != 0
    }

    #[inline(always)]
    fn draw(&mut self, figure: Option<Figure<W>>) {
        let packed = self.packed;
        let mut point = figure.map_or(0, |figure| 1_u32 << figure.decimals) & !1;
        let mut spelling = Spelling::new(figure, packed.digits.len(), self.style);
        for patches in packed.digits {
            let mut bits = packed.font.get(usize::from(spelling.next())).map_or(0, |&bits| bits);
            if point & 1 != 0 {
                bits |= packed.point;
            }
            point >>= 1;
            for patch in patches {
                patch.put(self.ram, bits);
            }
        }
    }
}
