//! A digit as drawing sees it: what each of its bits shows.

use std::collections::{BTreeMap, BTreeSet};

use pcf8576_core::{
    __private::{Bit, DigitKind, SEVEN, UNWIRED, bits_of, can_draw, extra_stroke, piece},
    Glyph,
};

use super::Ram;
use crate::model::{Character, Digit, SegmentRef};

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
    /// The bit of each corner, and what lights it: the usual strokes that it follows, and itself.
    pub corners: BTreeMap<Bit, Glyph>,
    /// The corners themselves, as extra strokes.
    all_corners: Glyph,
    /// Those of its `shape`.
    pub characters: Vec<(char, Glyph)>,
}

impl Face {
    pub fn upright(digit: &Digit, ram: &Ram) -> Self {
        let mut face = Self::of_strokes(digit, ram, |stroke| stroke);
        face.characters = digit.characters.iter().map(|line| drawn(digit, line)).collect();
        face.add(&digit.point, Glyph::DP, ram);
        face.add(&digit.colon, Glyph::COLON, ram);
        face
    }

    /// Turned half round, with its marks dark: they now lie before it.
    pub fn rotated(digit: &Digit, ram: &Ram) -> Self {
        let mut face = Self::of_strokes(digit, ram, opposite);
        // Turning moves the extra strokes and the ties. So the shape's characters that need those
        // where they were are dropped, and our font draws them.
        let is_usual =
            |line: &&Character| line.strokes.iter().all(|it| it.value < digit.strokes.len());
        let characters = digit.characters.iter().filter(is_usual).map(|line| drawn(digit, line));
        let ties = face.ties();
        face.characters = characters.filter(|&(_, glyph)| can_draw(&ties, glyph)).collect();
        face.add(digit.point.iter().chain(&digit.colon), Glyph::BLANK, ram);
        face
    }

    fn of_strokes(digit: &Digit, ram: &Ram, turn: fn(Glyph) -> Glyph) -> Self {
        let mut face = Self {
            kind: digit.kind(),
            bits: BTreeMap::new(),
            corners: BTreeMap::new(),
            all_corners: Glyph::BLANK,
            characters: Vec::new(),
        };
        for (name, segment) in digit.named_strokes() {
            face.add(&segment, turn(piece(name)), ram);
        }
        for (index, extra) in digit.extra.iter().enumerate() {
            let (own, bit) = (extra_stroke(index), ram.bit(extra.segment));
            if extra.follows.is_empty() {
                face.add([&extra.segment], own, ram);
                continue;
            }
            face.all_corners |= own;
            let usual = extra.follows.iter().filter_map(|&at| digit.kind().strokes().get(at));
            let usual = usual.map(|name| turn(piece(name))).filter(|&stroke| face.has(stroke));
            let lit_by = usual.fold(own, Glyph::union);
            face.corners.extend((bit != UNWIRED).then_some((bit, lit_by)));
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

    pub fn has(&self, piece: Glyph) -> bool {
        self.bits_of(piece).next().is_some()
    }

    /// The glyph of one of the core's `SYMBOLS`, whether or not this digit can draw it. All our
    /// fonts draw those alike, so it is the shape's glyph or else that of `SEVEN`.
    pub fn symbol(&self, symbol: char) -> Option<Glyph> {
        // Digits that differ only in their marks can share a pattern, whose mask tells them apart.
        match symbol {
            '.' => return Some(Glyph::DP),
            ':' => return Some(Glyph::COLON),
            _ => {}
        }
        let own = self.characters.iter().find(|(own, _)| *own == symbol).map(|&(_, glyph)| glyph);
        own.or(SEVEN.glyph(symbol))
    }

    /// The sets of strokes that light together or not at all. The first is all that it lacks.
    pub fn ties(&self) -> Vec<u32> {
        let marks = Glyph::DP | Glyph::COLON;
        let present = self.bits.values().copied().fold(self.all_corners | marks, Glyph::union);
        let strokes = self.bits.values().map(|&shows| bits_of(shows) & !bits_of(marks));
        let tied: BTreeSet<_> = strokes.filter(|strokes| strokes.count_ones() > 1).collect();
        [!bits_of(present)].into_iter().chain(tied).collect()
    }
}

/// A character of a shape, with its glyph. The glyph leaves out a corner that one of its usual
/// strokes lights anyway.
fn drawn(digit: &Digit, line: &Character) -> (char, Glyph) {
    let usual = digit.kind().strokes();
    let is_named = |at: &usize| line.strokes.iter().any(|stroke| stroke.value == *at);
    let named = line.strokes.iter().filter_map(|stroke| usual.get(stroke.value));
    let extra = digit.extra.iter().enumerate().filter(|(index, extra)| {
        let mut causes = extra.follows.iter().filter(|at| is_named(at));
        let is_lit = is_named(&(usual.len() + index)) || causes.clone().next().is_some();
        is_lit && !causes.any(|&at| at < usual.len())
    });
    let strokes = named.map(|name| piece(name)).chain(extra.map(|(index, _)| extra_stroke(index)));
    (line.character.value, strokes.fold(Glyph::BLANK, Glyph::union))
}

fn opposite(strokes: Glyph) -> Glyph {
    let both_ways = OPPOSITE.into_iter().flat_map(|(one, other)| [(one, other), (other, one)]);
    let turned = both_ways.filter(|&(from, _)| strokes.contains(from)).map(|(_, to)| to);
    turned.fold(Glyph::BLANK, Glyph::union)
}
