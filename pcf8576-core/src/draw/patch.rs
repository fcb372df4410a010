//! One digit's electrodes in one byte of the frame.

use core::array;

use crate::font::{NUMERALS, glyph::Glyph};

#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Patch<P: 'static> {
    /// It may light bits outside `mask`, for the other patches that share it.
    pub pattern: &'static P,
    /// An index into the frame.
    pub byte: u16,
    pub mask: u8,
    /// It is the last patch of its digit.
    pub last: bool,
}

impl<P> Patch<P> {
    /// Makes its electrodes those of `bits`.
    #[inline(always)]
    pub(super) fn put(&self, ram: &mut [u8], bits: u8) {
        if let Some(byte) = ram.get_mut(usize::from(self.byte)) {
            *byte ^= (*byte ^ bits) & self.mask;
        }
    }
}

/// What each bit of a byte shows, from the most significant. Tied strokes share a bit.
type Pieces = [Glyph; 8];

fn bits_that_show(pieces: &Pieces, glyph: Glyph) -> u8 {
    let shows = |piece: &Glyph| piece.intersection(glyph) != Glyph::BLANK;
    pieces.iter().fold(0, |bits, piece| bits << 1 | u8::from(shows(piece)))
}

/// The bits of each of the [`SYMBOLS`]. It has 16 entries so that no index needs a check.
pub type NumeralPattern = [u8; 16];

pub const DASH: usize = 10;
pub const POINT: usize = 11;
pub const BLANK: usize = 12;

/// The shapes that numbers are made of. A numeral is its own index.
pub const SYMBOLS: [Glyph; 16] = {
    let mut symbols = [Glyph::BLANK; 16];
    let mut numeral = 0;
    while numeral < NUMERALS.len() {
        symbols[numeral] = Glyph::from_strokes(NUMERALS[numeral]);
        numeral += 1;
    }
    (symbols[DASH], symbols[POINT]) = (Glyph::G, Glyph::DP);
    symbols
};

/// For the macro.
pub fn numeral_pattern(pieces: &Pieces) -> NumeralPattern {
    SYMBOLS.map(|symbol| bits_that_show(pieces, symbol))
}

/// A glyph's 18 pieces, taken four at a time: for each group, the bits of each of its combinations.
pub type GlyphPattern = [u8; 4 * 16 + 4];

/// For the macro.
pub fn glyph_pattern(pieces: &Pieces) -> GlyphPattern {
    array::from_fn(|index| {
        let (group, combination) = (index / 16, index as u32 % 16);
        bits_that_show(pieces, Glyph::from_bits(combination << (4 * group)))
    })
}

impl Patch<GlyphPattern> {
    /// The bits that light `glyph`, and perhaps some outside the mask.
    #[inline(always)]
    pub(super) fn bits(&self, glyph: Glyph) -> u8 {
        let (mut rest, mut bits) = (glyph.bits() as usize, 0);
        let mut group = 0;
        while let (1.., Some(found)) = (rest, self.pattern.get(group + rest % 16)) {
            (rest, group, bits) = (rest / 16, group + 16, bits | found);
        }
        bits
    }
}
