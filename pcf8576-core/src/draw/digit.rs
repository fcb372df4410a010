//! Any glyph on one digit.

use core::ops::Range;

use super::patch::{self, GlyphPatch};
use crate::{
    font::{DigitKind, Font, Fonts, glyph::Glyph},
    frame::bit::Bit,
};

/// What the macro says about a digit.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct DigitTable {
    pub patches: &'static [GlyphPatch],
    pub repertoire: &'static Repertoire,
}

/// Which glyphs a digit can draw exactly. Digits of one make share it.
#[derive(Debug)]
#[doc(hidden)]
pub struct Repertoire {
    pub kind: DigitKind,
    /// It lacks or ties strokes that its kind has apart.
    pub partial: bool,
    /// The strokes and marks that it has, as the bits of a `Glyph`.
    pub pieces: u32,
    /// Each set of strokes that only light together, such as the halves of a 7-segment `a`.
    pub ties: &'static [u16],
}

/// The [`DigitTable`]s of a row, from the left. Their halves lie apart, so that a firmware that never
/// asks what a digit can draw does not link the repertoires.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Digits {
    pub patches: &'static [&'static [GlyphPatch]],
    pub repertoires: &'static [&'static Repertoire],
}

impl Digits {
    pub(super) const NONE: Self = Self { patches: &[], repertoires: &[] };

    #[inline(always)]
    pub(super) fn len(self) -> usize {
        self.patches.len()
    }

    #[inline(always)]
    pub(super) fn get(self, index: usize) -> Option<DigitTable> {
        let (patches, repertoire) = (self.patches.get(index)?, self.repertoires.get(index)?);
        Some(DigitTable { patches, repertoire })
    }

    #[inline(always)]
    pub(super) fn slice(self, range: Range<usize>) -> Self {
        Self {
            patches: self.patches.get(range.clone()).unwrap_or_default(),
            repertoires: self.repertoires.get(range).unwrap_or_default(),
        }
    }

    #[inline(always)]
    pub fn iter(self) -> impl DoubleEndedIterator<Item = DigitTable> {
        (0..self.len()).filter_map(move |index| self.get(index))
    }
}

impl DigitTable {
    #[inline(always)]
    pub(crate) fn font(&self, fonts: &Fonts) -> &'static Font {
        fonts.of(self.repertoire.kind)
    }

    #[inline(always)]
    pub(super) fn has(&self, pieces: Glyph) -> bool {
        Glyph::from_bits(self.repertoire.pieces).contains(pieces)
    }

    /// Whether its electrodes make exactly the strokes of `glyph`.
    #[inline(always)]
    pub(super) fn can_draw(&self, glyph: Glyph) -> bool {
        let strokes = glyph.bits() as u16;
        let splits = |&tie: &u16| strokes & tie != 0 && strokes & tie != tie;
        self.has(glyph.without(Glyph::MARKS)) && !self.repertoire.ties.iter().any(splits)
    }

    /// Rewrites the digit, and says whether it now shows `glyph`. Strokes that it cannot draw
    /// exactly leave it blank, since a near miss would read as another character.
    pub(crate) fn draw(&self, ram: &mut [u8], glyph: Glyph) -> bool {
        let exact = self.can_draw(glyph);
        self.put(ram, if exact { glyph } else { glyph.intersection(Glyph::MARKS) });
        exact && self.has(glyph)
    }

    /// As `draw`, for strokes that it is known to have.
    #[inline(always)]
    pub(super) fn put(&self, ram: &mut [u8], glyph: Glyph) {
        patch::put_glyph(self.patches, ram, glyph);
    }

    /// Whether none of a piece's electrodes is dark.
    fn is_lit(&self, ram: &[u8], piece: Glyph) -> bool {
        self.patches.iter().all(|patch| {
            let bits = patch.bits(piece) & patch.mask;
            ram.get(usize::from(patch.byte)).is_some_and(|byte| byte & bits == bits)
        })
    }

    pub(super) fn has_colon_lit(&self, ram: &[u8]) -> bool {
        self.has(Glyph::COLON) && self.is_lit(ram, Glyph::COLON)
    }

    /// What it shows.
    pub(crate) fn read(&self, ram: &[u8]) -> Glyph {
        let lit = Glyph::pieces().filter(|&piece| self.has(piece) && self.is_lit(ram, piece));
        let lit = lit.fold(Glyph::BLANK, Glyph::union);
        // On some clocks the point is the colon's lower dot.
        let is_both =
            |patch: &GlyphPatch| patch.bits(Glyph::DP) & patch.bits(Glyph::COLON) & patch.mask;
        match lit.contains(Glyph::COLON) && self.patches.iter().any(|patch| is_both(patch) != 0) {
            true => lit.without(Glyph::DP),
            false => lit,
        }
    }

    /// Each piece with its electrode, in reference order, and then each electrode that stays dark
    /// with a blank. A bar comes as its two halves, and a colon once for each dot.
    pub fn electrodes(&self) -> impl Iterator<Item = (Glyph, Bit)> + use<> {
        let (patches, pieces) = (self.patches, Glyph::from_bits(self.repertoire.pieces));
        let own = Glyph::pieces().filter(move |&piece| pieces.contains(piece));
        own.chain([Glyph::BLANK]).flat_map(move |piece| {
            patches.iter().flat_map(move |patch| {
                let bits =
                    if piece == Glyph::BLANK { !patch.bits(pieces) } else { patch.bits(piece) };
                let own = (0..8).filter(move |at| bits & patch.mask & 0x80 >> at != 0);
                own.map(move |at| (piece, patch.byte * 8 + at))
            })
        })
    }
}
