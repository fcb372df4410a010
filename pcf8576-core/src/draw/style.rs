//! Text that is aligned, lenient, scrolled or in a font of the user's.

use super::{digit::DigitTable, row::Row, text::Characters, typesetter::Typesetter};
use crate::font::{self, Font, Fonts, glyph::Glyph};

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
    /// It is set for lenient text. Being a pointer, it is linked only by a firmware that sets it.
    pub stand_in: Option<fn(&Font, char) -> Option<Glyph>>,
}

impl Style<fn(char) -> Option<Glyph>> {
    pub const PLAIN: Self = Self { align: Align::Left, font: |_| None, stand_in: None };
}

impl<F: Fn(char) -> Option<Glyph>> Style<F> {
    #[inline(always)]
    pub(super) fn is_lenient(&self) -> bool {
        self.stand_in.is_some()
    }

    /// The point or colon that a character adds to the digit before it.
    #[inline(always)]
    pub(super) fn mark(&self, character: char) -> Option<Glyph> {
        let mark = font::mark(if self.is_lenient() && character == ',' { '.' } else { character })?;
        (self.font)(character).is_none().then_some(mark)
    }

    #[inline(always)]
    pub(super) fn glyph(&self, character: char, ours: &Font) -> Option<Glyph> {
        match ((self.font)(character), ours.glyph(character)) {
            (Some(glyph), _) | (None, Some(glyph)) => Some(glyph),
            (None, None) => self.stand_in?(ours, character),
        }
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
        style: &Style<impl Fn(char) -> Option<Glyph>>,
        scroll: usize,
    ) -> Outcome {
        let (digits, fonts) = (self.digits(), self.table.fonts);
        let feeder = Feeder { text, style, fonts, has_minus: !self.table.minus.is_empty() };
        let mut ruler = Typesetter::new(&mut [], &[], false, 0);
        let first = feeder.feed(&mut ruler).first;
        let spare = digits.len().saturating_sub(ruler.taken() as usize);
        let aligned = match style.align {
            Align::Left => 0,
            Align::Center => spare / 2,
            Align::Right => spare,
        };
        let start = aligned.max(feeder.unfit_digits(digits, first)) as isize;
        let start = start.saturating_sub_unsigned(scroll);

        let mut typesetter = Typesetter::new(self.ram, digits, self.table.shared_colons, start);
        let fed = feeder.feed(&mut typesetter);
        let visible = typesetter.taken() > start.max(0);
        let whole = typesetter.finish() && fed.ended;
        self.put_minus(fed.minus && scroll == 0);
        Outcome { whole, visible }
    }
}

struct Feeder<'a, T, F> {
    text: T,
    style: &'a Style<F>,
    fonts: &'a Fonts,
    has_minus: bool,
}

struct Fed {
    /// The text starts with a `-` that is left to the minus electrode.
    minus: bool,
    /// The first character after that.
    first: Option<char>,
    ended: bool,
}

impl<T: Characters, F: Fn(char) -> Option<Glyph>> Feeder<'_, T, F> {
    fn feed(&self, typesetter: &mut Typesetter<'_>) -> Fed {
        let (mut minus, mut first, lenient) = (false, None, self.style.is_lenient());
        let ended = self.text.for_each(|character| {
            if lenient && self.has_minus && character == '-' && !minus && first.is_none() {
                minus = true;
            } else if !(lenient && font::is_accent(character)) {
                first.get_or_insert(character);
                typesetter.character(character, self.fonts, self.style);
            }
        });
        Fed { minus, first, ended }
    }

    /// How many half digits at the left lenient text passes over, since they cannot draw its first
    /// character.
    fn unfit_digits(&self, digits: &[DigitTable], first: Option<char>) -> usize {
        let first =
            first.filter(|&first| self.style.is_lenient() && self.style.mark(first).is_none());
        let Some(first) = first else { return 0 };
        let is_unfit = |digit: &&DigitTable| {
            let glyph = digit.font(self.fonts).and_then(|font| self.style.glyph(first, font));
            digit.repertoire.partial && !glyph.is_some_and(|glyph| digit.can_draw(glyph))
        };
        digits.iter().take_while(is_unfit).count()
    }
}
