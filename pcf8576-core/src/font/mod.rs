//! From characters to glyphs.

mod fourteen;
pub mod glyph;
mod kind;
mod seven;
mod sixteen;
mod stand_in;

pub use fourteen::FOURTEEN;
pub use kind::{DigitKind, piece};
pub use seven::SEVEN;
pub use sixteen::SIXTEEN;
pub use stand_in::{STAND_INS, StandIns, is_accent};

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

    #[inline(always)]
    const fn index(character: char) -> usize {
        match character {
            ' '..='~' => character as usize - 0x20,
            '°' => 95,
            // The micro sign and the Greek letter look alike, and keyboards give either.
            '\u{B5}' | '\u{3BC}' => 96,
            _ => usize::MAX,
        }
    }

    #[inline(always)]
    pub fn glyph(&self, character: char) -> Option<Glyph> {
        match *self.0.get(Self::index(character))? {
            0 => (character == ' ').then_some(Glyph::BLANK),
            strokes => Some(Glyph::from_strokes(strokes)),
        }
    }
}

/// The fonts of a row. One that no digit needs stays out of the firmware.
#[derive(Debug)]
#[doc(hidden)]
pub enum Fonts {
    One(&'static Font),
    /// By [`DigitKind`]. For a kind that the row lacks it repeats another.
    ByKind([&'static Font; 3]),
}

impl Fonts {
    #[inline(always)]
    pub fn of(&self, kind: DigitKind) -> &'static Font {
        match self {
            Self::One(font) => font,
            Self::ByKind(fonts) => fonts[kind as usize],
        }
    }
}

/// A font that comes before ours: the user's closure, or none.
pub trait UserFont {
    fn glyph(&self, character: char) -> Option<Glyph>;
}

impl<F: Fn(char) -> Option<Glyph>> UserFont for F {
    #[inline(always)]
    fn glyph(&self, character: char) -> Option<Glyph> {
        self(character)
    }
}

/// The font of a [`Text`](crate::Text) that has none of your own.
#[derive(Clone, Copy, Debug)]
pub struct NoFont;

impl UserFont for NoFont {
    #[inline(always)]
    fn glyph(&self, _: char) -> Option<Glyph> {
        None
    }
}

/// The glyph of a character that joins the digit before it.
#[inline(always)]
pub fn mark(character: char) -> Option<Glyph> {
    match character {
        '.' => Some(Glyph::DP),
        ':' => Some(Glyph::COLON),
        _ => None,
    }
}
