//! The steps that style text.

use core::fmt;

use super::{number::Number, show::Align};
use crate::{
    draw::{self, OwnFont, Push, Side, Style},
    font::{NoFont, UserFont, glyph::Glyph},
};

impl Number<'_> {
    /// Puts text against the right end. It counts digits, not characters.
    #[inline(always)]
    pub fn right_aligned(&mut self) -> Text<'_, NoFont, true> {
        self.text().right_aligned()
    }

    /// Puts text in the middle. An odd blank goes to the right.
    #[inline(always)]
    pub fn centered(&mut self) -> Text<'_, NoFont, true> {
        self.text().centered()
    }

    /// Takes each character's glyph from `font`, and from ours where that gives `None`.
    #[inline(always)]
    pub fn with_font<F: Fn(char) -> Option<Glyph>>(&mut self, font: F) -> Text<'_, F> {
        self.text().with_font(font)
    }

    /// Draws the nearest thing in place of a gap, and counts it as drawn.
    ///
    /// | Text | Drawn as |
    /// |---|---|
    /// | K, M, V, W, X, `%` and `+` on seven segments | Their customary stand-ins |
    /// | A Latin letter with an accent | The letter |
    /// | `−`, `–`, `’`, `º` and a no-break space | `-`, `-`, `'`, `°` and a space |
    /// | A comma, or a colon that the digit lacks | The point. A starburst with no point keeps its own comma |
    /// | A leading `-` | The minus electrode, if there is one |
    /// | A first character that a leading half digit cannot draw | The text starts after that digit |
    #[inline(always)]
    pub fn lenient(&mut self) -> Text<'_> {
        self.text().lenient()
    }

    /// Shows text moved left by `offset` digits, and says whether any of it is left on the glass. A
    /// point or a colon travels with its digit.
    #[inline(always)]
    pub fn scroll(&mut self, text: &str, offset: usize) -> bool {
        self.text().scroll(text, offset)
    }

    #[inline(always)]
    fn text(&mut self) -> Text<'_> {
        Text { number: self.reborrow(), align: Align::Left, font: NoFont, lenient: false }
    }
}

/// A [`Number`] that is to show text in some style. Its steps go in any order.
///
/// `F` is your own font, and `ALIGNED` says that an alignment was chosen. They keep a second font or
/// alignment, which would undo the first, from compiling.
///
/// ```
/// # pcf8576::lcd_layout! { struct Panel; #include "../examples/layouts/gauge.lcd" }
/// let mut frame = Panel::BLANK;
/// assert!(frame.num_large().lenient().right_aligned().set_text("12,5V"));
/// ```
#[must_use = "a style draws nothing until you call a method such as `set_text`"]
pub struct Text<'a, F = NoFont, const ALIGNED: bool = false> {
    number: Number<'a>,
    align: Align,
    font: F,
    /// `lenient` was called on this style itself. Unlike the number's field, this is known at compile
    /// time, so strict text in a font links no lenient code.
    lenient: bool,
}

impl<'a, F> Text<'a, F> {
    /// Also aligns, as [`Number::right_aligned`] does.
    #[inline(always)]
    pub fn right_aligned(self) -> Text<'a, F, true> {
        Text { number: self.number, align: Align::Right, font: self.font, lenient: self.lenient }
    }

    /// Also aligns, as [`Number::centered`] does.
    #[inline(always)]
    pub fn centered(self) -> Text<'a, F, true> {
        Text { number: self.number, align: Align::Center, font: self.font, lenient: self.lenient }
    }
}

impl<'a, const ALIGNED: bool> Text<'a, NoFont, ALIGNED> {
    /// Also takes your font, as [`Number::with_font`] does.
    #[inline(always)]
    pub fn with_font<F: Fn(char) -> Option<Glyph>>(self, font: F) -> Text<'a, F, ALIGNED> {
        Text { number: self.number, align: self.align, font, lenient: self.lenient }
    }
}

impl<F: UserFont, const ALIGNED: bool> Text<'_, F, ALIGNED> {
    /// Also fills gaps, as [`Number::lenient`] does.
    #[inline(always)]
    pub fn lenient(mut self) -> Self {
        self.number.lenient = Some(draw::push_lenient);
        self.lenient = true;
        self
    }

    /// [`Number::set_text`] in this style.
    #[inline(always)]
    pub fn set_text(&mut self, text: &str) -> bool {
        let style = OwnedStyle::of(&self.number, &self.font, self.lenient);
        self.number.show_text(text, style.get(), self.align, 0).whole
    }

    /// [`Number::set_fmt`] in this style. Aligned text is formatted twice: first to measure it.
    #[inline(always)]
    pub fn set_fmt(&mut self, arguments: fmt::Arguments<'_>) -> bool {
        let style = OwnedStyle::of(&self.number, &self.font, self.lenient);
        self.number.show_fmt(arguments, style.get(), self.align)
    }

    /// [`Number::scroll`], from where [`set_text`](Self::set_text) would put the text.
    #[inline(always)]
    pub fn scroll(&mut self, text: &str, offset: usize) -> bool {
        let style = OwnedStyle::of(&self.number, &self.font, self.lenient);
        // No text is longer than that, and a greater offset would wrap round.
        let scroll = offset.min(isize::MAX as usize);
        let end = self.number.show_text(text, style.get(), self.align, scroll).end;
        end > offset && self.number.width() > 0 && self.number.affixes_shown
    }
}

impl<'a, F: UserFont> Text<'a, F> {
    /// [`Number::prefix`] in this style. The number that it gives stays lenient if this is, but does
    /// not keep your font. The glyphs of a font that it is then given are strict, unless `lenient` is
    /// called again.
    #[inline(always)]
    pub fn prefix(self, text: &str) -> Number<'a> {
        let style = OwnedStyle::of(&self.number, &self.font, self.lenient);
        self.number.after_affix(text, style.get(), Side::Left)
    }

    /// As [`prefix`](Self::prefix), at the right: `lenient().suffix("k").set(47)`.
    #[inline(always)]
    pub fn suffix(self, text: &str) -> Number<'a> {
        let style = OwnedStyle::of(&self.number, &self.font, self.lenient);
        self.number.after_affix(text, style.get(), Side::Right)
    }
}

/// A `Style`, with the font that it refers to.
struct OwnedStyle<'f> {
    push: Push,
    font: Option<OwnFont<'f>>,
}

impl<'f> OwnedStyle<'f> {
    #[inline(always)]
    fn of(number: &Number<'_>, font: &'f impl UserFont, lenient: bool) -> Self {
        let otherwise = number.style().push;
        let Some(glyph) = font.lookup() else { return Self { push: otherwise, font: None } };
        let push = if lenient { draw::push_lenient_with_font } else { draw::push_with_font };
        Self { push, font: Some(OwnFont { glyph, otherwise }) }
    }

    #[inline(always)]
    fn get(&self) -> Style<'_> {
        Style { push: self.push, font: self.font.as_ref() }
    }
}

impl<F, const ALIGNED: bool> fmt::Debug for Text<'_, F, ALIGNED> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Text").field("number", &self.number).finish_non_exhaustive()
    }
}
