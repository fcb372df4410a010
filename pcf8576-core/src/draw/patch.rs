//! One digit's electrodes in one byte of the frame.

use core::array;

use crate::font::glyph::Glyph;

/// Makes the electrodes under `mask` those of `bits`.
#[inline(always)]
pub fn put(ram: &mut [u8], byte: u16, mask: u8, bits: u8) {
    if let Some(byte) = ram.get_mut(usize::from(byte)) {
        *byte = *byte & !mask | bits & mask;
    }
}

#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct GlyphPatch {
    /// It may light bits outside `mask`, for the other patches that share it.
    pub pattern: &'static GlyphPattern,
    /// An index into the frame.
    pub byte: u16,
    pub mask: u8,
}

/// A glyph's 18 pieces, taken four at a time: for each group, the bits of each of its combinations.
pub type GlyphPattern = [u8; 4 * 16 + 4];

/// For the macro: the glyph of each entry of a [`GlyphPattern`].
pub fn glyph_entries() -> [u32; size_of::<GlyphPattern>()] {
    array::from_fn(|index| (index as u32 % 16) << (index / 16 * 4))
}

impl GlyphPatch {
    /// The bits that light `glyph`, and perhaps some outside the mask.
    #[inline(always)]
    pub(super) fn bits(&self, glyph: Glyph) -> u8 {
        let (pattern, pieces) = (self.pattern, glyph.bits() as usize);
        pattern[pieces % 16]
            | pattern[16 + (pieces >> 4) % 16]
            | pattern[32 + (pieces >> 8) % 16]
            | pattern[48 + (pieces >> 12) % 16]
            | pattern[64 + (pieces >> 16) % 4]
    }
}

/// Rewrites a digit with a glyph that it is known to have.
#[inline(never)]
pub fn put_glyph(patches: &[GlyphPatch], ram: &mut [u8], glyph: Glyph) {
    for patch in patches {
        put(ram, patch.byte, patch.mask, patch.bits(glyph));
    }
}
