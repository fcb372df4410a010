//! Text that is aligned, lenient, scrolled or in a font of the user's.

use super::{
    digit::{DigitTable, Digits},
    row::Row,
    text::Characters,
    typesetter::{Quirks, Typesetter},
};
use crate::font::{self, DigitKind, Font, Fonts, NoFont, StandIns, UserFont, glyph::Glyph};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Align {
    Left,
    Center,
    Right,
}

#[derive(Clone, Copy, Debug)]
pub struct Style<F> {
    pub align: Align,
    /// The user's font, which comes before ours.
    pub font: F,
    /// Only lenient text has them.
    pub stand_ins: Option<StandIns>,
}

impl Style<NoFont> {
    pub const PLAIN: Self = Self { align: Align::Left, font: NoFont, stand_ins: None };
}

impl<F: UserFont> Style<F> {
    #[inline(always)]
    pub(super) fn is_lenient(&self) -> bool {
        self.stand_ins.is_some()
    }

    /// The point or colon that a character adds to the digit before it.
    #[inline(always)]
    pub(super) fn mark(&self, character: char) -> Option<Glyph> {
        font::mark(character).filter(|_| self.font.glyph(character).is_none())
    }

    /// `ours` is the font of the character's digit.
    #[inline(always)]
    pub(super) fn glyph(&self, character: char, ours: &Font) -> Option<Glyph> {
        if let Some(glyph) = self.font.glyph(character) {
            return Some(glyph);
        }
        ours.glyph(character).or_else(|| (self.stand_ins?.glyph)(character))
    }
}

/// What became of a text.
pub struct Outcome {
    /// The row shows all of it.
    pub whole: bool,
    /// Not all of it has been scrolled off the row.
    pub visible: bool,
}

impl Row<'_> {
    /// Shows `text` moved left by `scroll` digits.
    #[inline(always)]
    pub(crate) fn show_styled(
        &mut self,
        text: impl Characters,
        style: &Style<impl UserFont>,
        scroll: usize,
    ) -> Outcome {
        let (digits, fonts) = (self.digits(), self.table.fonts);
        let has_minus = !self.table.minus.is_empty();
        // A starburst can draw a comma, which is better than a point that the row lacks.
        let has_comma = |kind| fonts.of(kind).glyph(',').is_some();
        let comma_is_point = self.table.decimals > 1
            || !(has_comma(DigitKind::Fourteen) || has_comma(DigitKind::Sixteen));
        let feeder = Feeder { text, style, fonts, has_minus, comma_is_point };
        let mut ruler = Typesetter::new(&mut [], Digits::NONE, Quirks::NONE, 0);
        let first = feeder.feed(&mut ruler).first;
        let spare = digits.len().saturating_sub(ruler.taken() as usize);
        let aligned = match style.align {
            Align::Left => 0,
            Align::Center => spare / 2,
            Align::Right => spare,
        };
        let start = aligned.max(feeder.unfit_digits(digits, first)) as isize;
        let start = start.saturating_sub_unsigned(scroll);

        digits.iter().for_each(|digit| digit.put(self.ram, Glyph::BLANK));
        let mut typesetter =
            Typesetter::new(self.ram, digits, Quirks { inexact: true, ..self.quirks() }, start);
        let fed = feeder.feed(&mut typesetter);
        let visible = typesetter.taken() > start.max(0);
        let whole = typesetter.is_whole() && fed.ended;
        self.put_minus(fed.minus && scroll == 0);
        Outcome { whole, visible }
    }
}

/// Hands a text to a typesetter, with the changes that lenient text allows.
struct Feeder<'a, T, F> {
    text: T,
    style: &'a Style<F>,
    fonts: &'a Fonts,
    has_minus: bool,
    comma_is_point: bool,
}

struct Fed {
    /// The text starts with a `-` that is left to the minus electrode.
    minus: bool,
    /// The first character after that.
    first: Option<char>,
    ended: bool,
}

impl<T: Characters, F: UserFont> Feeder<'_, T, F> {
    fn feed(&self, typesetter: &mut Typesetter<'_>) -> Fed {
        let (mut minus, mut first, lenient) = (false, None, self.style.is_lenient());
        let ended = self.text.for_each(|character| {
            let character = self.plain(character);
            if lenient && self.has_minus && character == '-' && !minus && first.is_none() {
                minus = true;
            } else if !(lenient && font::is_accent(character)) {
                first.get_or_insert(character);
                typesetter.character(character, self.fonts, self.style);
            }
        });
        Fed { minus, first, ended }
    }

    /// The character that stands for this one.
    #[inline(always)]
    fn plain(&self, character: char) -> char {
        match self.style.stand_ins {
            Some(stand_ins) if self.style.font.glyph(character).is_none() => match character {
                ',' if self.comma_is_point => '.',
                _ => (stand_ins.character)(character),
            },
            _ => character,
        }
    }

    /// How many half digits at the left lenient text passes over, since they cannot draw its first
    /// character.
    fn unfit_digits(&self, digits: Digits, first: Option<char>) -> usize {
        let first =
            first.filter(|&first| self.style.is_lenient() && self.style.mark(first).is_none());
        let Some(first) = first else { return 0 };
        let is_unfit = |digit: &DigitTable| {
            let glyph = self.style.glyph(first, digit.font(self.fonts));
            digit.repertoire.partial && !glyph.is_some_and(|glyph| digit.can_draw(glyph))
        };
        digits.iter().take_while(is_unfit).count()
    }
}
