//! The rules by which characters take digits.

use super::{digit::Lettering, patch::Patch, pen::Pen, row::Row};
use crate::font::{self, glyph::Glyph};

/// Sets one character, and says whether it is shown. It is a pointer, so that a firmware links only
/// the kinds of text that it has.
pub type Push = fn(&mut Typesetter<'_>, char) -> bool;

/// The user's font, which comes before ours.
pub struct OwnFont<'a> {
    pub glyph: &'a dyn Fn(char) -> Option<Glyph>,
    /// What sets the characters that it lacks.
    pub otherwise: Push,
}

/// It is two words, which are passed as two arguments. So where all of a firmware's text has one style,
/// the optimiser sees that, and calls `push` directly.
#[derive(Clone, Copy)]
pub struct Style<'a> {
    pub push: Push,
    pub font: Option<&'a OwnFont<'a>>,
}

/// Sets characters from the left on a blank row.
pub struct Typesetter<'a> {
    pub(super) pen: Pen<'a>,
    pub(super) row: Row,
    pub(super) lettering: &'a Lettering,
    pub(super) font: Option<&'a OwnFont<'a>>,
    /// How many digits the text is moved left. It is at most `isize::MAX`.
    pub(super) scroll: usize,
    /// The index of the digit after the text so far, were it not scrolled. It may lie off the row.
    pub(super) end: usize,
    /// The marks of the last digit taken.
    pub(super) last: Glyph,
}

/// `last` before any digit is taken. It has both marks, so that a leading mark takes a digit.
pub(super) const START: Glyph = Glyph::from_bits(u32::MAX);

pub fn push_strict(typesetter: &mut Typesetter<'_>, character: char) -> bool {
    let mark = font::mark(character);
    let Some(digit) = typesetter.digit_for(mark) else { return false };
    let glyph =
        if mark == Glyph::BLANK { typesetter.lettering.glyph(digit, character) } else { mark };
    typesetter.pen.draw(digit, glyph)
}

pub fn push_with_font(typesetter: &mut Typesetter<'_>, character: char) -> bool {
    let Some(font) = typesetter.font else { return false };
    let Some(glyph) = (font.glyph)(character) else {
        return (font.otherwise)(typesetter, character);
    };
    let Some(digit) = typesetter.digit_for_glyph(glyph) else { return false };
    typesetter.pen.draw_all(digit, glyph)
}

impl Typesetter<'_> {
    /// A mark joins the last digit, unless that has one like it. Anything else, which comes as a
    /// blank, takes the next digit. That may lie off the row.
    pub(super) fn digit_for(&mut self, mark: Glyph) -> Option<&'static Patch> {
        if self.last.contains(mark) {
            (self.end, self.last) = (self.end.wrapping_add(1), Glyph::BLANK);
        }
        self.last |= mark;
        self.row.digits.get(self.end.wrapping_sub(1).wrapping_sub(self.scroll))
    }

    /// A glyph of the user's takes the next digit, and may bring marks with it.
    pub(super) fn digit_for_glyph(&mut self, glyph: Glyph) -> Option<&'static Patch> {
        let digit = self.digit_for(Glyph::BLANK);
        self.last = glyph.marks();
        digit
    }
}
