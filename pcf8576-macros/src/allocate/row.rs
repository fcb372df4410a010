//! The tables of digits and of rows, field for field as the core's `draw` declares them.

use std::collections::HashSet;

use pcf8576_core::{
    __private::{Bit, DigitKind, SYMBOLS, SymbolPatch, UNWIRED, bits_of},
    Glyph,
};

use super::{
    Ram,
    digit::Face,
    patch::{Patch, Patterns},
};
use crate::model::{Digit, Layout, Number};

/// What all digits of a layout share.
#[derive(Default)]
pub struct Shared {
    pub patterns: Patterns,
    pub repertoires: Vec<Repertoire>,
}

#[derive(PartialEq)]
pub struct Repertoire {
    pub kind: DigitKind,
    pub partial: bool,
    pub pieces: u32,
    pub ties: Vec<u16>,
}

/// Its patterns and its repertoire are indices into the [`Shared`] ones.
pub struct DigitTable {
    pub patches: Vec<Patch>,
    pub repertoire: usize,
}

impl DigitTable {
    pub fn new(face: &Face, Shared { patterns, repertoires }: &mut Shared) -> Self {
        let own = Repertoire {
            kind: face.kind,
            partial: face.is_partial(),
            pieces: bits_of(face.pieces()),
            ties: face.ties(),
        };
        let repertoire = repertoires.iter().position(|known| *known == own).unwrap_or_else(|| {
            repertoires.push(own);
            repertoires.len() - 1
        });
        let bits = face.bits.iter().map(|(&bit, &shows)| (bit, bits_of(shows)));
        Self { patches: patterns.patches(bits), repertoire }
    }
}

/// A digit of a row.
pub enum RowDigit {
    /// The element of that index, whose table it shares.
    Element(usize),
    Rotated(DigitTable),
}

/// A row has patterns of symbols to itself, so that unused rows change nothing about it.
pub struct SymbolTable {
    pub pattern: [u8; SYMBOLS.len()],
    pub first_place: u16,
    pub patches: Vec<SymbolPatch>,
}

pub enum Fonts {
    One(DigitKind),
    ByKind([DigitKind; 3]),
}

pub struct RowTable {
    pub digits: Vec<RowDigit>,
    pub fonts: Fonts,
    pub symbols: Vec<SymbolTable>,
    pub decimals: u32,
    pub drawable: Vec<u16>,
    pub separators: Vec<[Bit; 2]>,
    pub minus: Vec<Bit>,
    pub shared_colons: bool,
}

impl RowTable {
    pub fn new(layout: &Layout, number: &Number, ram: &Ram, shared: &mut Shared) -> Self {
        let listed: Vec<_> = layout.digits(number).collect();
        let minus = number.minus.iter().flat_map(|minus| &minus.segments);
        let (faces, digits, minus): (Vec<_>, _, _) = if number.rotated {
            let mut faces = rotated(&listed, ram);
            if let Some(last) = faces.last_mut() {
                last.add(minus, Glyph::BLANK, ram);
            }
            let table = |face| RowDigit::Rotated(DigitTable::new(face, shared));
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
        let points =
            from_right().zip(0..u32::BITS).filter(|(face, _)| face.pieces().contains(Glyph::DP));
        let mut colons = HashSet::new();
        Self {
            digits,
            fonts: fonts(&faces),
            symbols: symbols(&faces),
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

fn fonts(faces: &[Face]) -> Fonts {
    let first = faces[0].kind;
    if faces.iter().all(|face| face.kind == first) {
        return Fonts::One(first);
    }
    let has = |kind| faces.iter().any(|face| face.kind == kind);
    Fonts::ByKind(DigitKind::ALL.map(|kind| if has(kind) { kind } else { first }))
}

fn symbols(faces: &[Face]) -> Vec<SymbolTable> {
    // A patch has one byte for its place.
    let groups = faces.rchunks(256).zip((0..).step_by(256));
    groups.flat_map(|(faces, first_place)| symbols_from(first_place, faces)).collect()
}

fn symbols_from(first_place: u16, faces: &[Face]) -> Vec<SymbolTable> {
    let mut patterns = Patterns::default();
    let mut patches = Vec::new();
    for (place, face) in (0..=u8::MAX).zip(faces.iter().rev()) {
        let shapes = SYMBOLS.map(|symbol| face.nearest(symbol));
        let lit_by = |shows| set(shapes.map(|shape| bits_of(shape) & bits_of(shows) != 0));
        let own = patterns.patches(face.bits.iter().map(|(&bit, &shows)| (bit, lit_by(shows))));
        patches.extend(own.into_iter().map(|patch| (place, patch)));
    }
    let patterns = patterns.finish(std::array::from_fn(|symbol| 1 << symbol));
    let mut tables: Vec<_> = patterns
        .into_iter()
        .map(|pattern| SymbolTable { pattern, first_place, patches: Vec::new() })
        .collect();
    for (place, Patch { pattern, byte, mask }) in patches {
        tables[pattern].patches.push((byte, mask, place));
    }
    tables
}

/// The symbols with a point do not fit, and drawing does not ask about them.
fn drawable(face: &Face) -> u16 {
    set(SYMBOLS.map(|symbol| face.can_draw(symbol))) as u16
}

/// A bit for each symbol that is in the set.
fn set(members: [bool; SYMBOLS.len()]) -> u32 {
    members.iter().rev().fold(0, |set, &is_member| set << 1 | u32::from(is_member))
}

fn separator(face: &Face) -> [Bit; 2] {
    let mark = if face.pieces().contains(Glyph::COLON) { Glyph::COLON } else { Glyph::DP };
    let mut dots = face.bits_of(mark);
    [dots.next(), dots.next()].map(|dot| dot.unwrap_or(UNWIRED))
}
