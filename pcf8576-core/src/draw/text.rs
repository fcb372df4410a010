//! Text along a row, from the left.

use core::fmt;

use super::{digit::DigitTable, row::Row, style::Style, typesetter::Typesetter};
use crate::font::{Fonts, glyph::Glyph};

/// Where characters come from: a string, or `format_args!`.
pub trait Characters: Copy {
    /// Says whether it came to its end, which formatting may not.
    fn for_each(self, action: impl FnMut(char)) -> bool;
}

impl Characters for &str {
    #[inline(always)]
    fn for_each(self, mut action: impl FnMut(char)) -> bool {
        for character in self.chars() {
            action(character);
        }
        true
    }
}

impl Characters for fmt::Arguments<'_> {
    #[inline(always)]
    fn for_each(self, action: impl FnMut(char)) -> bool {
        struct Writer<F>(F);

        impl<F: FnMut(char)> fmt::Write for Writer<F> {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                text.for_each(&mut self.0);
                Ok(())
            }
        }

        fmt::write(&mut Writer(action), self).is_ok()
    }
}

impl Row<'_> {
    /// Says whether the row shows all of `text`.
    #[inline(always)]
    pub(crate) fn show_text(&mut self, text: impl Characters) -> bool {
        self.put_minus(false);
        self.typeset(self.digits(), text)
    }

    #[inline(always)]
    pub(crate) fn show_glyphs(&mut self, glyphs: impl Iterator<Item = Glyph>) -> bool {
        self.put_minus(false);
        let digits = self.digits();
        let mut typesetter = Typesetter::new(self.ram, digits, self.table.shared_colons, 0);
        // One more than fits shows that they were cut, and ends an endless iterator.
        for glyph in glyphs.take(digits.len() + 1) {
            typesetter.advance();
            typesetter.join(glyph, false);
        }
        typesetter.finish()
    }

    /// Draws `text` at the left, and leaves the digits that it takes out of this row. Says whether
    /// they show all of it.
    #[inline(always)]
    pub(crate) fn take_prefix(&mut self, text: &str) -> bool {
        let digits = self.digits();
        let (taken, _) = digits.split_at(width(text).min(digits.len()));
        self.margins.left += taken.len();
        self.typeset(taken, text)
    }

    /// As `take_prefix`, at the right.
    #[inline(always)]
    pub(crate) fn take_suffix(&mut self, text: &str) -> bool {
        let digits = self.digits();
        let (_, taken) = digits.split_at(digits.len().saturating_sub(width(text)));
        self.margins.right += taken.len();
        self.typeset(taken, text)
    }

    /// For a call that shows all or nothing: draws dashes unless `shown`, which it hands back.
    #[inline(always)]
    pub(crate) fn or_dashes(&mut self, shown: bool) -> bool {
        if !shown {
            self.put_minus(false);
            for digit in self.digits() {
                digit.draw(self.ram, Glyph::G);
            }
        }
        shown
    }

    #[inline(always)]
    fn typeset(&mut self, digits: &'static [DigitTable], text: impl Characters) -> bool {
        typeset(text, self.ram, digits, self.table.fonts, self.table.shared_colons)
    }
}

#[inline(never)]
fn typeset(
    text: impl Characters,
    ram: &mut [u8],
    digits: &'static [DigitTable],
    fonts: &Fonts,
    shared_colons: bool,
) -> bool {
    let mut typesetter = Typesetter::new(ram, digits, shared_colons, 0);
    let ended = text.for_each(
        #[inline(always)]
        |character| typesetter.character(character, fonts, &Style::PLAIN),
    );
    typesetter.finish() && ended
}

/// How many digits a text takes.
fn width(text: &str) -> usize {
    let mut ruler = Typesetter::new(&mut [], &[], false, 0);
    text.for_each(
        #[inline(always)]
        |character| ruler.character(character, &[None; 3], &Style::PLAIN),
    );
    ruler.taken() as usize
}
