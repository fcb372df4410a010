//! Any glyph on one digit.

use super::patch::Patch;
use crate::{
    font::{DigitKind, Font, glyph::Glyph},
    frame::bit::{self, Bit},
};

/// What text needs to know about a row. Its lists have an entry for each of the row's patterns.
#[derive(Debug)]
#[doc(hidden)]
pub struct Lettering {
    pub shows: &'static [Shows],
    pub makes: &'static [&'static Make],
    /// Lenient text draws a comma as the point. A starburst's own is better than a point that the
    /// row lacks.
    pub comma_is_point: bool,
}

/// What the bits of a pattern show. Strokes and marks are given as the bits of a `Glyph`.
#[derive(Debug)]
#[repr(C)] // The loop over `bits` is shorter where they come first.
#[doc(hidden)]
pub struct Shows {
    /// The pieces that light each bit of the byte, from the most significant. Tied strokes share a
    /// bit, and a bit that shows nothing is kept dark.
    pub bits: [u32; 8],
    /// The sets of strokes that the whole digit lights together or not at all. One set is every stroke
    /// that it lacks. No glyph has all of those, so a glyph must have none.
    pub ties: &'static [u32],
}

/// In [`Shows`], it marks a corner, which lights with any of its pieces. They are usual strokes that
/// the digit has, and one extra stroke: the corner itself, by which a character can light it alone.
pub const CORNER: u32 = 1 << 31;

/// What digits have in common however they are wired.
#[derive(Debug)]
#[doc(hidden)]
pub struct Make {
    pub font: &'static Font,
    /// Those of its `shape`, which come before the font, with the bits of their glyphs.
    pub characters: &'static [(char, u32)],
    pub kind: DigitKind,
    /// They draw no numeral but 1.
    pub is_half: bool,
}

/// Whether a digit with these [`Shows::ties`] can draw just the strokes of a glyph. The macro asks
/// this for numbers and the firmware for text, so the two cannot disagree.
#[doc(hidden)]
pub fn can_draw(ties: &[u32], glyph: Glyph) -> bool {
    for &tie in ties {
        if glyph.bits() & tie != 0 && glyph.bits() & tie != tie {
            return false;
        }
    }
    true
}

impl Make {
    pub(super) fn has_own(&self, character: char) -> bool {
        self.characters.iter().any(|&(own, _)| own == character)
    }

    pub(super) fn glyph(&self, character: char) -> Glyph {
        for &(own, glyph) in self.characters {
            if own == character {
                return Glyph::from_bits(glyph);
            }
        }
        self.font.entry(character)
    }
}

impl Lettering {
    /// The glyph of a character on a digit, which may not be able to draw it.
    pub(crate) fn glyph(&self, digit: &Patch, character: char) -> Glyph {
        self.make(digit).map_or(Glyph::MISSING, |make| make.glyph(character))
    }

    pub(super) fn make(&self, digit: &Patch) -> Option<&'static Make> {
        self.makes.get(usize::from(digit.pattern.index)).copied()
    }
}

/// One digit of a row, to be read.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct DigitTable {
    pub digit: &'static Patch,
    pub lettering: &'static Lettering,
}

impl DigitTable {
    pub fn make(&self) -> Option<&'static Make> {
        self.lettering.make(self.digit)
    }

    /// What it shows, without the corners that follow from that. A piece is lit if all its
    /// electrodes are.
    pub(crate) fn read(&self, ram: &[u8]) -> Glyph {
        let (mut lit, mut dark, mut point_is_a_dot) = (Glyph::BLANK, Glyph::BLANK, false);
        for (shows, bit) in self.wires().filter(|(shows, _)| shows.bits() & CORNER == 0) {
            *(if bit::get(ram, bit) { &mut lit } else { &mut dark }) |= shows;
            point_is_a_dot |= shows.contains(Glyph::MARKS);
        }
        let mut lit = lit.without(dark);
        for (own, _, bit) in
            self.corners().filter(move |(_, follows, _)| follows.bits() & lit.bits() == 0)
        {
            lit |= if bit::get(ram, bit) { own } else { Glyph::BLANK };
        }
        // On some clocks the point is the colon's lower dot.
        if point_is_a_dot && lit.contains(Glyph::COLON) { lit.without(Glyph::DP) } else { lit }
    }

    /// Each piece with its electrode, in reference order, and then with a blank each electrode that
    /// is a corner or stays dark. A bar comes as its two halves, and a colon once for each dot.
    pub fn electrodes(&self) -> impl Iterator<Item = (Glyph, Bit)> + use<> {
        let digit = *self;
        Glyph::pieces().chain([Glyph::BLANK]).flat_map(move |piece| {
            let is_own =
                move |shows: Glyph| match shows.bits() & CORNER != 0 || shows == Glyph::BLANK {
                    true => piece == Glyph::BLANK,
                    false => piece != Glyph::BLANK && shows.contains(piece),
                };
            digit.wires().filter_map(move |(shows, bit)| is_own(shows).then_some((piece, bit)))
        })
    }

    /// Each corner's own stroke, those that it follows, and its electrode.
    pub fn corners(&self) -> impl Iterator<Item = (Glyph, Glyph, Bit)> + use<> {
        self.wires().filter(|(shows, _)| shows.bits() & CORNER != 0).map(|(shows, bit)| {
            let extra = shows.extra();
            (extra.without(Glyph::from_bits(CORNER)), shows.without(extra), bit)
        })
    }

    /// Each electrode once, with all that lights it.
    fn wires(&self) -> impl Iterator<Item = (Glyph, Bit)> + use<> {
        let all = self.lettering.shows;
        self.digit.patches().flat_map(move |(index, patch)| {
            let shows =
                all.get(usize::from(patch.pattern.index)).into_iter().flat_map(|it| &it.bits);
            (0..8)
                .zip(shows)
                .filter(|(at, _)| patch.mask & 0x80 >> at != 0)
                .map(move |(at, &shows)| (Glyph::from_bits(shows), index as Bit * 8 + at))
        })
    }
}
