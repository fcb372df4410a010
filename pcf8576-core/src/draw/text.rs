//! Text along a row, from the left.

use core::fmt;

use super::{
    digit::{Digits, Repertoire},
    patch::GlyphPatch,
    row::Row,
    style::Style,
    typesetter::{Quirks, Typesetter},
};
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

/// A string that only our fonts will draw. Past ASCII they have just `°` and `µ`, so its characters
/// need less code than `str::chars` to be told apart.
#[derive(Clone, Copy)]
pub struct Plain<'a>(pub &'a str);

impl Characters for Plain<'_> {
    #[inline(always)]
    fn for_each(self, mut action: impl FnMut(char)) -> bool {
        let mut previous = 0;
        for byte in self.0.bytes() {
            // A character of several bytes is counted at its second.
            let first = core::mem::replace(&mut previous, byte);
            let latin_1 = match byte {
                ..0x80 => byte,
                _ if first < 0xC0 => continue,
                _ if first == 0xC2 => byte,
                0xBC if first == 0xCE => 0xB5, // The Greek mu is drawn as the micro sign.
                _ => 0,                        // No font has it.
            };
            action(latin_1.into());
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
        self.typeset(text, 0, true).1
    }

    #[inline(always)]
    pub(crate) fn show_glyphs(&mut self, glyphs: impl Iterator<Item = Glyph>) -> bool {
        self.put_minus(false);
        let (digits, quirks) = (self.digits(), Quirks { inexact: true, ..self.quirks() });
        let mut typesetter = Typesetter::new(self.ram, digits, quirks, 0);
        // One more than fits shows that they were cut, and ends an endless iterator.
        for glyph in glyphs.take(digits.len() + 1) {
            typesetter.advance();
            typesetter.join(glyph, false);
        }
        typesetter.blank_rest();
        typesetter.is_whole()
    }

    /// Draws `text` at the left, and leaves the digits that it takes out of this row. Says whether
    /// they show all of it.
    #[inline(always)]
    pub(crate) fn take_prefix(&mut self, text: &str) -> bool {
        let (taken, shown) = self.typeset(Plain(text), 0, false);
        self.margins.left += taken.min(self.width());
        self.margins.any = true;
        shown
    }

    /// As `take_prefix`, at the right.
    #[inline(always)]
    pub(crate) fn take_suffix(&mut self, text: &str) -> bool {
        // Past the end of the row, text is only measured.
        let width = self.width();
        let start = width.saturating_sub(self.typeset(Plain(text), width, false).0 - width);
        let (_, shown) = self.typeset(Plain(text), start, false);
        self.margins.right += width - start;
        self.margins.any = true;
        shown
    }

    /// For a call that shows all or nothing: draws dashes unless `shown`, which it hands back.
    #[inline(always)]
    pub(crate) fn or_dashes(&mut self, shown: bool) -> bool {
        if !shown {
            self.put_minus(false);
            for digit in self.digits().iter() {
                digit.draw(self.ram, Glyph::G);
            }
        }
        shown
    }

    /// Gives the index of the digit after the text, and whether the row shows all of it.
    #[inline(always)]
    fn typeset(&mut self, text: impl Characters, start: usize, blank_rest: bool) -> (usize, bool) {
        let (Digits { patches, repertoires }, quirks) = (self.digits(), self.quirks());
        typeset(text, self.ram, start, patches, repertoires, self.table.fonts, quirks, blank_rest)
    }

    /// For text in our fonts.
    #[inline(always)]
    pub(super) fn quirks(&self) -> Quirks {
        Quirks { shared_colons: self.table.shared_colons, inexact: self.has_partial_digits() }
    }
}

/// The code that a firmware's calls share.
#[inline(never)]
#[expect(
    clippy::too_many_arguments,
    reason = "the optimiser drops an argument that is alike in every call, but not a struct's field"
)]
fn typeset(
    text: impl Characters,
    ram: &mut [u8],
    start: usize,
    patches: &'static [&'static [GlyphPatch]],
    repertoires: &'static [&'static Repertoire],
    fonts: &Fonts,
    quirks: Quirks,
    blank_rest: bool,
) -> (usize, bool) {
    let digits = Digits { patches, repertoires };
    let mut typesetter = Typesetter::new(ram, digits, quirks, start as isize);
    let ended = text.for_each(
        #[inline(always)]
        |character| typesetter.character(character, fonts, &Style::PLAIN),
    );
    if blank_rest {
        typesetter.blank_rest();
    }
    (typesetter.taken() as usize, typesetter.is_whole() && ended)
}

#[cfg(test)]
mod tests {
    use super::{Characters, Plain};
    use crate::font::{self, FOURTEEN};

    #[test]
    fn a_plain_string_has_the_glyphs_and_marks_of_its_characters() {
        let look = |character| (FOURTEEN.glyph(character), font::mark(character));
        for character in '\0'..=char::MAX {
            let mut count = 0;
            Plain(character.encode_utf8(&mut [0; 4])).for_each(|plain| {
                assert_eq!(look(plain), look(character), "{character:?}");
                count += 1;
            });
            assert_eq!(count, 1, "{character:?}");
        }
    }
}
