//! From characters to glyphs.

mod fourteen;
pub mod glyph;
mod kind;
mod plain;
mod seven;
mod sixteen;

pub use fourteen::FOURTEEN;
pub use kind::{DigitKind, piece};
pub use plain::{is_accent, plain};
pub use seven::SEVEN;
pub use sixteen::SIXTEEN;

use crate::font::glyph::{Glyph, strokes::*};

/// 0 to 9, which look the same in every font.
const NUMERALS: [u16; 10] = [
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

/// The strokes of printable ASCII, `°` and `µ`.
#[derive(Debug)]
#[doc(hidden)]
pub struct Font {
    entries: [u16; 97],
    /// A stroke that its digits lack. An entry with it cannot be drawn until lenient text takes it off.
    stand_in: u16,
}

impl Font {
    /// The space and the numerals, with `others` for every other character until `with` gives it.
    const fn new(others: u16, stand_in: u16) -> Self {
        let mut font = Self { entries: [others; 97], stand_in };
        let mut numeral = 0;
        while numeral < 10 {
            font.entries[Self::index('0') + numeral] = NUMERALS[numeral];
            numeral += 1;
        }
        font.with(&[(' ', 0)])
    }

    const fn with(mut self, mut shapes: &[(char, u16)]) -> Self {
        while let [(character, strokes), rest @ ..] = shapes {
            self.entries[Self::index(*character)] = *strokes;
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

    /// The glyph of a character that it has, and so never a stand-in.
    pub fn glyph(&self, character: char) -> Option<Glyph> {
        let glyph = self.entry(character);
        (glyph != Glyph::MISSING && self.lenient(glyph) == glyph).then_some(glyph)
    }

    /// What text tries to draw for a character.
    pub(crate) fn entry(&self, character: char) -> Glyph {
        let entry = self.entries.get(Self::index(character));
        entry.map_or(Glyph::MISSING, |&strokes| Glyph::from_strokes(strokes))
    }

    /// An entry as lenient text draws it.
    pub(crate) fn lenient(&self, entry: Glyph) -> Glyph {
        entry.without(Glyph::from_strokes(self.stand_in))
    }
}

/// The font of a [`Text`](crate::Text): a closure from a character to its [`Glyph`], or [`NoFont`].
/// No other type can implement it.
pub trait UserFont: Sealed {}

/// Users cannot name this, so they cannot implement [`UserFont`].
pub trait Sealed {
    #[doc(hidden)]
    fn lookup(&self) -> Option<&dyn Fn(char) -> Option<Glyph>>;
}

impl<F: Fn(char) -> Option<Glyph>> UserFont for F {}

impl<F: Fn(char) -> Option<Glyph>> Sealed for F {
    fn lookup(&self) -> Option<&dyn Fn(char) -> Option<Glyph>> {
        Some(self)
    }
}

/// The font of a [`Text`](crate::Text) that has none of your own.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct NoFont;

impl UserFont for NoFont {}

impl Sealed for NoFont {
    fn lookup(&self) -> Option<&dyn Fn(char) -> Option<Glyph>> {
        None
    }
}

/// The glyph of a character that joins the digit before it. Any other gives a blank.
pub fn mark(character: char) -> Glyph {
    match character {
        '.' => Glyph::DP,
        ':' => Glyph::COLON,
        _ => Glyph::BLANK,
    }
}
