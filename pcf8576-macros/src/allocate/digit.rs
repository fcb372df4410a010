//! A digit as drawing sees it: what each of its bits shows.

use std::collections::BTreeMap;

use pcf8576_core::{
    __private::{Bit, DigitKind, UNWIRED, bits_of, piece},
    Glyph,
};

use super::Ram;
use crate::model::{Digit, SegmentRef};

/// The strokes that change places when the glass is turned half round.
const OPPOSITE: [(Glyph, Glyph); 8] = [
    (Glyph::A1, Glyph::D2),
    (Glyph::A2, Glyph::D1),
    (Glyph::B, Glyph::E),
    (Glyph::C, Glyph::F),
    (Glyph::G1, Glyph::G2),
    (Glyph::H, Glyph::M),
    (Glyph::I, Glyph::L),
    (Glyph::J, Glyph::K),
];

pub struct Face {
    pub kind: DigitKind,
    /// Tied strokes share a bit. A bit that shows a blank is kept dark.
    pub bits: BTreeMap<Bit, Glyph>,
}

impl Face {
    pub fn upright(digit: &Digit, ram: &Ram) -> Self {
        let mut face = Self::of_strokes(digit, ram, |stroke| stroke);
        face.add(&digit.point, Glyph::DP, ram);
        face.add(&digit.colon, Glyph::COLON, ram);
        face
    }

    /// Turned half round, with its marks dark: they now lie before it.
    pub fn rotated(digit: &Digit, ram: &Ram) -> Self {
        let mut face = Self::of_strokes(digit, ram, opposite);
        face.add(digit.point.iter().chain(&digit.colon), Glyph::BLANK, ram);
        face
    }

    fn of_strokes(digit: &Digit, ram: &Ram, turn: fn(Glyph) -> Glyph) -> Self {
        let mut face = Self { kind: digit.kind(), bits: BTreeMap::new() };
        for (name, segment) in digit.named_strokes() {
            face.add(&segment, turn(piece(name)), ram);
        }
        face
    }

    pub fn add<'a>(
        &mut self,
        segments: impl IntoIterator<Item = &'a SegmentRef>,
        shows: Glyph,
        ram: &Ram,
    ) {
        let bits = segments.into_iter().map(|&segment| ram.bit(segment));
        bits.filter(|&bit| bit != UNWIRED)
            .for_each(|bit| *self.bits.entry(bit).or_default() |= shows);
    }

    /// The bits that show a stroke or a mark.
    pub fn bits_of(&self, piece: Glyph) -> impl Iterator<Item = Bit> {
        self.bits.iter().filter(move |(_, shows)| shows.contains(piece)).map(|(&bit, _)| bit)
    }

    /// All that it can light.
    pub fn pieces(&self) -> Glyph {
        self.bits.values().copied().fold(Glyph::BLANK, Glyph::union)
    }

    /// As much of a glyph as it can light without lighting anything else.
    fn within(&self, glyph: Glyph) -> Glyph {
        let within = self.bits.values().copied().filter(|&shows| glyph.contains(shows));
        within.fold(Glyph::BLANK, Glyph::union)
    }

    /// Whether some of its bits show just those strokes.
    pub fn can_draw(&self, glyph: Glyph) -> bool {
        self.within(glyph) == glyph
    }

    /// The glyph, less its strokes unless it can draw just those.
    pub fn nearest(&self, glyph: Glyph) -> Glyph {
        let point = if glyph.contains(Glyph::DP) { Glyph::DP } else { Glyph::BLANK };
        if self.within(glyph) | point == glyph { glyph } else { point }
    }

    pub fn is_partial(&self) -> bool {
        !self.kind.strokes().iter().all(|name| self.can_draw(piece(name)))
    }

    /// Each set of strokes on one bit, as a font would store it.
    pub fn ties(&self) -> Vec<u16> {
        let strokes = self.bits.values().map(|&shows| bits_of(shows) as u16);
        let mut ties: Vec<_> = strokes.filter(|strokes| strokes.count_ones() > 1).collect();
        // In one order, so that digits of one make come out alike.
        ties.sort_unstable();
        ties
    }
}

fn opposite(strokes: Glyph) -> Glyph {
    let both_ways = OPPOSITE.into_iter().flat_map(|(one, other)| [(one, other), (other, one)]);
    let turned = both_ways.filter(|&(from, _)| strokes.contains(from)).map(|(_, to)| to);
    turned.fold(Glyph::BLANK, Glyph::union)
}
