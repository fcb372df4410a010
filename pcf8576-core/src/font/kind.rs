//! The kinds of digit, and the names and order of their strokes.

use super::glyph::Glyph;

/// How many strokes a digit has when it is whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[doc(hidden)]
pub enum DigitKind {
    Seven,
    Fourteen,
    Sixteen,
}

impl DigitKind {
    pub const ALL: [Self; 3] = [Self::Seven, Self::Fourteen, Self::Sixteen];

    /// Its strokes as a layout names them, in reference order.
    pub const fn strokes(self) -> &'static [&'static str] {
        match self {
            Self::Seven => &["a", "b", "c", "d", "e", "f", "g"],
            Self::Fourteen => {
                &["a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m"]
            }
            Self::Sixteen => &[
                "a1", "a2", "b", "c", "d1", "d2", "e", "f", "g1", "g2", "h", "i", "j", "k", "l",
                "m",
            ],
        }
    }
}

/// The stroke or mark of that name, such as `g1` or `dp`. An unknown name gives a blank.
pub fn piece(name: &str) -> Glyph {
    let found = Glyph::NAMED.iter().find(|(known, _)| known.eq_ignore_ascii_case(name));
    found.map_or(Glyph::BLANK, |&(_, glyph)| glyph)
}
