//! From characters to glyphs.

mod fourteen;
pub mod glyph;
mod seven;
mod sixteen;

pub use fourteen::FOURTEEN;
pub use seven::SEVEN;
pub use sixteen::SIXTEEN;

use crate::font::glyph::{Glyph, strokes::*};

/// 0 to 9, which look the same on every kind of digit. Numbers need no more of a font than this.
pub const NUMERALS: [u16; 10] = [
    A | B | C | D | E | F,
    B | C,
    A | B | D | E | G,
    A | B | C | D | G,
    B | C | F | G,
    A | C | D | F | G,
    A | C | D | E | F | G,
    A | B | C,
    A | B | C | D | E | F | G,
    A | B | C | D | F | G,
];

/// The strokes of printable ASCII, `°` and `µ`. No strokes means that the font lacks the character.
#[derive(Debug)]
#[doc(hidden)]
pub struct Font([u16; 97]);

impl Font {
    /// Only the numerals, for the other fonts to build on.
    const NUMERALS: Self = {
        let mut font = Self([0; 97]);
        let mut numeral = 0;
        while numeral < 10 {
            font.0[Self::index('0') + numeral] = NUMERALS[numeral];
            numeral += 1;
        }
        font
    };

    const fn with(mut self, mut shapes: &[(char, u16)]) -> Self {
        while let [(character, strokes), rest @ ..] = shapes {
            self.0[Self::index(*character)] = *strokes;
            shapes = rest;
        }
        self
    }

    const fn index(character: char) -> usize {
        match character {
            ' '..='~' => character as usize - 0x20,
            '°' => 95,
            // The micro sign and the Greek letter look alike, and keyboards give either.
            '\u{B5}' | '\u{3BC}' => 96,
            _ => usize::MAX,
        }
    }

    pub fn strokes(&self, character: char) -> Option<u16> {
        let strokes = *self.0.get(Self::index(character))?;
        (strokes != 0 || character == ' ').then_some(strokes)
    }

    pub fn glyph(&self, character: char) -> Option<Glyph> {
        self.strokes(character).map(Glyph::from_strokes)
    }
}

/// The fonts that an element's digits need. The others stay out of the firmware.
#[derive(Debug)]
#[doc(hidden)]
pub struct Fonts {
    seven: Option<&'static Font>,
    fourteen: Option<&'static Font>,
    sixteen: Option<&'static Font>,
}

impl Fonts {
    // One constant for each set of kinds, since a path costs a user's build less than a call.
    pub const FOR_7: &Self = &Self::only(true, false, false);
    pub const FOR_14: &Self = &Self::only(false, true, false);
    pub const FOR_16: &Self = &Self::only(false, false, true);
    pub const FOR_7_14: &Self = &Self::only(true, true, false);
    pub const FOR_7_16: &Self = &Self::only(true, false, true);
    pub const FOR_14_16: &Self = &Self::only(false, true, true);
    pub const FOR_7_14_16: &Self = &Self::only(true, true, true);

    const fn only(seven: bool, fourteen: bool, sixteen: bool) -> Self {
        Self {
            seven: if seven { Some(&SEVEN) } else { None },
            fourteen: if fourteen { Some(&FOURTEEN) } else { None },
            sixteen: if sixteen { Some(&SIXTEEN) } else { None },
        }
    }

    /// A character on a digit of that many strokes.
    pub(crate) fn glyph(&self, strokes: usize, character: char) -> Option<Glyph> {
        let font = match strokes {
            7 => self.seven,
            14 => self.fourteen,
            _ => self.sixteen,
        };
        font?.glyph(character)
    }
}

/// The glyph of a character that joins the digit before it.
pub fn mark(character: char) -> Option<Glyph> {
    match character {
        '.' => Some(Glyph::DP),
        ':' => Some(Glyph::COLON),
        _ => None,
    }
}
