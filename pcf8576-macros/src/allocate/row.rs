//! The tables of digits and of rows, field for field as the core's `draw` declares them.

use std::collections::HashSet;

use pcf8576_core::{
    __private::{Bit, DigitKind, NumeralPattern, SYMBOLS, UNWIRED, bits_of, numeral_pattern},
    Glyph,
};

use super::{
    Ram,
    digit::Face,
    patch::{Patch, Patterns},
};
use crate::model::{Digit, Layout, Number};

pub struct DigitTable {
    /// Their patterns are the layout's glyph patterns.
    pub patches: Vec<Patch>,
    pub kind: DigitKind,
    pub partial: bool,
    pub pieces: u32,
    pub ties: Vec<u16>,
}

impl DigitTable {
    pub fn new(face: &Face, patterns: &mut Patterns) -> Self {
        Self {
            patches: patterns.patches(face),
            kind: face.kind,
            partial: face.is_partial(),
            pieces: bits_of(face.pieces()),
            ties: face.ties(),
        }
    }
}

/// A digit of a row.
pub enum RowDigit {
    /// The element of that index, whose table it shares.
    Element(usize),
    Rotated(DigitTable),
}

pub struct RowTable {
    pub digits: Vec<RowDigit>,
    pub kinds: HashSet<DigitKind>,
    pub patches: Vec<Patch>,
    /// A row has numeral patterns of its own, so that unused rows change nothing about it.
    pub patterns: Vec<NumeralPattern>,
    pub decimals: u32,
    pub drawable: Vec<u16>,
    pub separators: Vec<[Bit; 2]>,
    pub minus: Vec<Bit>,
    pub shared_colons: bool,
}

impl RowTable {
    pub fn new(layout: &Layout, number: &Number, ram: &Ram, glyph_patterns: &mut Patterns) -> Self {
        let listed: Vec<_> = layout.digits(number).collect();
        let minus = number.minus.iter().flat_map(|minus| &minus.segments);
        let (faces, digits, minus): (Vec<_>, _, _) = if number.rotated {
            let mut faces = rotated(&listed, ram);
            if let Some(last) = faces.last_mut() {
                last.add(minus, Glyph::BLANK, ram);
            }
            let table = |face| RowDigit::Rotated(DigitTable::new(face, glyph_patterns));
            let digits = faces.iter().map(table).collect();
            (faces, digits, Vec::new())
        } else {
            (
                listed.iter().map(|digit| Face::upright(digit, ram)).collect(),
                number.digits.iter().map(|digit| RowDigit::Element(digit.value)).collect(),
                minus.map(|&segment| ram.bit(segment)).collect(),
            )
        };

        let from_right = || faces.iter().rev();
        let mut patterns = Patterns::default();
        let patches = from_right().flat_map(|face| patterns.patches(face)).collect();
        let points =
            from_right().zip(0..u32::BITS).filter(|(face, _)| face.pieces().contains(Glyph::DP));
        let mut colons = HashSet::new();
        Self {
            digits,
            kinds: faces.iter().map(|face| face.kind).collect(),
            patches,
            patterns: patterns.finish(numeral_pattern),
            decimals: points.fold(1, |decimals, (_, place)| decimals | 1 << place),
            drawable: match faces.iter().any(Face::is_partial) {
                true => from_right().map(drawable).collect(),
                false => Vec::new(),
            },
            separators: from_right().map(separator).collect(),
            minus,
            shared_colons: !faces
                .iter()
                .flat_map(|face| face.bits_of(Glyph::COLON))
                .all(|bit| colons.insert(bit)),
        }
    }
}

/// The digits of glass that is upside down, from what is now the left.
fn rotated(upright: &[&Digit], ram: &Ram) -> Vec<Face> {
    let mut faces: Vec<_> = upright.iter().rev().map(|digit| Face::rotated(digit, ram)).collect();
    // A colon now follows the digit that used to come after it.
    for (index, digit) in upright.iter().rev().enumerate().skip(1) {
        faces[index - 1].add(&digit.colon, Glyph::COLON, ram);
    }
    // A digit must not keep dark what another lights.
    let colons: HashSet<_> = faces.iter().flat_map(|face| face.bits_of(Glyph::COLON)).collect();
    for face in &mut faces {
        face.bits.retain(|bit, &mut shows| shows != Glyph::BLANK || !colons.contains(bit));
    }
    faces
}

fn drawable(face: &Face) -> u16 {
    SYMBOLS.iter().rev().fold(0, |set, &symbol| set << 1 | u16::from(face.can_draw(symbol)))
}

fn separator(face: &Face) -> [Bit; 2] {
    let mark = if face.pieces().contains(Glyph::COLON) { Glyph::COLON } else { Glyph::DP };
    let mut dots = face.bits_of(mark);
    [dots.next(), dots.next()].map(|dot| dot.unwrap_or(UNWIRED))
}
