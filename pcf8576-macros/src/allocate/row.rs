//! What the core's `RowTable` holds, before it becomes tokens.

use std::collections::HashSet;

use pcf8576_core::{
    __private::{Bit, DigitKind, Pattern},
    Glyph,
};

use super::{
    Ram,
    face::Face,
    patch::{self, DigitPatches, Make, Patterns},
};
use crate::model::{Digit, Layout, Number};

pub struct RowTable {
    /// From the left.
    pub digits: Vec<DigitPatches>,
    pub patterns: Vec<(Pattern, [u32; 8], Make)>,
    pub minus: Vec<Bit>,
    pub shared_colons: Vec<[Bit; 2]>,
    pub comma_is_point: bool,
}

impl RowTable {
    pub fn of_digit(digit: &Digit, ram: &Ram) -> Self {
        Self::new(&[Face::upright(digit, ram)], Vec::new())
    }

    pub fn of_number(layout: &Layout, number: &Number, ram: &Ram) -> Self {
        let listed: Vec<_> = layout.digits(number).collect();
        let minus = number.minus.iter().flat_map(|minus| &minus.segments);
        if number.rotated {
            let mut faces = rotated(&listed, ram);
            if let Some(last) = faces.last_mut() {
                last.add(minus, Glyph::BLANK, ram);
            }
            return Self::new(&faces, Vec::new());
        }
        let faces: Vec<_> = listed.iter().map(|digit| Face::upright(digit, ram)).collect();
        Self::new(&faces, minus.map(|&segment| ram.bit(segment)).collect())
    }

    fn new(faces: &[Face], minus: Vec<Bit>) -> Self {
        // Places count from the right.
        let placed = || (0..faces.len()).rev().zip(faces);
        let mut patterns = Patterns::default();
        Self {
            digits: placed().map(|(place, face)| patterns.cut(face, place)).collect(),
            patterns: patterns.finish().collect(),
            minus,
            shared_colons: shared_colons(faces),
            comma_is_point: !faces.iter().flat_map(|face| &face.characters).any(|it| it.0 == ',')
                && (faces.iter().all(|face| face.kind == DigitKind::Seven)
                    || placed().any(|(place, face)| patch::serves_for_decimals(face, place))),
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

fn shared_colons(faces: &[Face]) -> Vec<[Bit; 2]> {
    let mut seen = HashSet::new();
    if faces.iter().flat_map(|face| face.bits_of(Glyph::COLON)).all(|dot| seen.insert(dot)) {
        return Vec::new();
    }
    let dots =
        |face: &Face| Some([face.bits_of(Glyph::COLON).min()?, face.bits_of(Glyph::COLON).max()?]);
    faces.iter().filter_map(dots).collect()
}
