//! A row's digits cut into patches, and the patterns that those share. The core's `draw` explains both.

use std::{array, collections::BTreeMap};

use pcf8576_core::{
    __private::{self as core, Bit, CORNER, DASH, DigitKind, Pattern, SYMBOLS, bits_of, can_draw},
    Glyph,
};

use super::face::Face;

/// A point gives decimals only if fewer than this many digits lie to its right.
const MOST_DECIMALS: usize = 32;

pub struct Patch {
    /// An index into its row's [`Patterns`].
    pub pattern: usize,
    pub byte: u16,
    pub mask: u8,
}

pub struct DigitPatches {
    /// In the order of their bytes. There is at least one.
    pub patches: Vec<Patch>,
    pub has_decimal_point: bool,
}

/// What digits have in common however they are wired. Only digits of one make share a pattern.
#[derive(Clone, PartialEq)]
pub struct Make {
    pub kind: DigitKind,
    pub characters: Vec<(char, Glyph)>,
    /// As the core's `Shows` has them.
    pub ties: Vec<u32>,
    /// The glyph of each of the core's `SYMBOLS`, if they can draw it.
    symbols: [Option<Glyph>; SYMBOLS.len()],
}

impl Make {
    /// A bit for each numeral that they cannot draw, and for the dash.
    fn lacks(&self) -> u16 {
        (0..=DASH).filter(|&symbol| self.symbols[symbol].is_none()).map(|symbol| 1 << symbol).sum()
    }

    /// Whether they draw no numeral but 1.
    pub fn is_half(&self) -> bool {
        (0..10).all(|numeral| numeral == 1 || self.symbols[numeral].is_none())
    }
}

/// What lights each bit of a byte, from the most significant. `None` is a bit that no patch uses.
type Uses = [Option<u32>; 8];

/// A row has patterns to itself, so that unused rows change nothing about it.
#[derive(Default)]
pub struct Patterns(Vec<(Make, Uses)>);

impl Patterns {
    /// The patches of a digit that has `place` others to its right.
    pub fn cut(&mut self, face: &Face, place: usize) -> DigitPatches {
        let (kind, characters, ties) = (face.kind, face.characters.clone(), face.ties());
        let symbols = SYMBOLS.map(|symbol| face.symbol(symbol).filter(|&it| can_draw(&ties, it)));
        let make = Make { kind, characters, ties, symbols };
        let mut bytes = BTreeMap::<u16, Uses>::new();
        let shows = face.bits.iter().map(|(&bit, &shows)| (bit, bits_of(shows)));
        let corners = face.corners.iter().map(|(&bit, &follows)| (bit, bits_of(follows) | CORNER));
        for (bit, lit_by) in shows.chain(corners) {
            bytes.entry(bit / 8).or_default()[usize::from(bit % 8)] = Some(lit_by);
        }
        if bytes.is_empty() {
            // A digit with no electrodes still takes its place.
            bytes.insert(0, Uses::default());
        }
        let patch = |(byte, uses): (u16, Uses)| Patch {
            pattern: self.find_or_add(&make, uses),
            byte,
            mask: set(uses.map(|lit_by| lit_by.is_some())),
        };
        DigitPatches {
            patches: bytes.into_iter().map(patch).collect(),
            has_decimal_point: serves_for_decimals(face, place),
        }
    }

    /// Patches can share a pattern unless they use one bit for different things. So the two halves
    /// of a digit that straddles two bytes need only one.
    fn find_or_add(&mut self, make: &Make, own: Uses) -> usize {
        let agrees = |(their_make, theirs): &(Make, Uses)| {
            let mut pairs = theirs.iter().zip(own).filter_map(|(theirs, own)| theirs.zip(own));
            pairs.all(|(theirs, own)| theirs == own) && their_make == make
        };
        let index = self.0.iter().position(agrees).unwrap_or_else(|| {
            self.0.push((make.clone(), own));
            self.0.len() - 1
        });
        self.0[index].1.iter_mut().zip(own).for_each(|(theirs, own)| *theirs = theirs.or(own));
        index
    }

    /// Each pattern as the core stores it, with its entries in the row's lettering.
    pub fn finish(self) -> impl Iterator<Item = (Pattern, [u32; 8], Make)> {
        (0..).zip(self.0).map(|(index, (make, uses))| {
            let shows = uses.map(Option::unwrap_or_default);
            let bits = |glyph| set(shows.map(|lit_by| lit_by & bits_of(glyph) != 0));
            let pattern = Pattern {
                symbols: array::from_fn(|symbol| {
                    bits(make.symbols.get(symbol).copied().flatten().unwrap_or_default())
                }),
                lacks: make.lacks(),
                index,
            };
            (pattern, shows, make)
        })
    }
}

/// The minus electrode has no lettering, so this is the only pattern that it needs.
pub fn minus_pattern() -> Pattern {
    let symbols =
        array::from_fn(|symbol| if SYMBOLS.get(symbol) == Some(&'-') { u8::MAX } else { 0 });
    Pattern { symbols, lacks: 0, index: 0 }
}

/// The index and the mask of each byte that has some of these bits.
pub fn masks(bits: &[Bit]) -> BTreeMap<u16, u8> {
    let mut masks = BTreeMap::new();
    for (index, mask) in bits.iter().copied().map(core::byte_and_mask) {
        *masks.entry(index).or_default() |= mask;
    }
    masks
}

pub fn serves_for_decimals(face: &Face, place: usize) -> bool {
    face.has(Glyph::DP) && (1..MOST_DECIMALS).contains(&place)
}

/// A bit for each member that is in the set, from the most significant.
fn set(members: [bool; 8]) -> u8 {
    members.iter().fold(0, |set, &is_member| set << 1 | u8::from(is_member))
}
