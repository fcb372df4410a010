//! Text along a row: aligned, scrolled, or at one end as an affix.

use core::fmt;

use super::{
    colons::{self, SharedColons},
    digit::Lettering,
    patch::BLANK,
    pen::Pen,
    row::{Row, Side},
    typesetter::{START, Style, Typesetter},
};

/// Where characters come from: a string, or `format_args!`.
pub trait Characters: Copy {
    /// Says whether it came to its end, which formatting may not, and `push` took every character.
    fn feed(self, push: impl FnMut(char) -> bool) -> bool;
}

impl Characters for &str {
    fn feed(self, mut push: impl FnMut(char) -> bool) -> bool {
        let mut whole = true;
        for character in self.chars() {
            whole &= push(character);
        }
        whole
    }
}

impl Characters for fmt::Arguments<'_> {
    fn feed(self, push: impl FnMut(char) -> bool) -> bool {
        let mut writer = Writer { push, whole: true };
        fmt::write(&mut writer, self).is_ok() && writer.whole
    }
}

struct Writer<P> {
    push: P,
    whole: bool,
}

impl<P: FnMut(char) -> bool> fmt::Write for Writer<P> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.whole &= text.feed(&mut self.push);
        Ok(())
    }
}

/// What became of a text.
#[derive(Clone, Copy, Debug)]
pub struct Outcome {
    /// The index of the digit after it, had it not been scrolled.
    pub end: usize,
    /// The row shows all of it.
    pub whole: bool,
}

/// Where a text starts: after `indent` blank digits, and then moved left by `scroll`.
#[derive(Clone, Copy, Debug)]
pub struct Shift {
    pub indent: usize,
    pub scroll: usize,
}

impl Shift {
    const NONE: Self = Self { indent: 0, scroll: 0 };
}

pub fn show_text(
    ram: &mut [u8],
    row: &Row,
    lettering: &Lettering,
    text: impl Characters,
    style: Style<'_>,
    Shift { indent, scroll }: Shift,
    shared: SharedColons,
) -> Outcome {
    row.fill(ram, BLANK);
    let (pen, Style { push, font }) = (Pen::new(ram, lettering.shows), style);
    let mut typesetter =
        Typesetter { pen, row: *row, lettering, font, scroll, end: indent, last: START };
    let whole = text.feed(|character| push(&mut typesetter, character));
    let Typesetter { pen, end, .. } = typesetter;
    Outcome { end, whole: whole && colons::are_just(pen.colons, pen.ram, row, shared) }
}

/// How many digits of a row a text leaves free.
pub fn spare_digits(
    row: &Row,
    lettering: &Lettering,
    text: impl Characters,
    style: Style<'_>,
) -> usize {
    // With no bytes and no digits, text is only measured, and passes over no half digit.
    let nowhere = Row { digits: &[], ..*row };
    let taken = show_text(&mut [], &nowhere, lettering, text, style, Shift::NONE, None).end;
    row.digits.len().saturating_sub(taken)
}

/// Draws `text` on as many digits as it needs at one side of the row. The outcome's `end` is that
/// count, even if the row has fewer.
pub fn show_affix(
    ram: &mut [u8],
    row: &Row,
    lettering: &Lettering,
    text: &str,
    style: Style<'_>,
    side: Side,
    shared: SharedColons,
) -> Outcome {
    // Only a prefix is measured on digits, since only it can have half digits to pass over.
    let passed = if side == Side::Left { row.digits.len() } else { 0 };
    let measure = Row { digits: &row.digits[..passed], minus: None };
    let taken = show_text(&mut [], &measure, lettering, text, style, Shift::NONE, None).end;
    let (own, _) = row.split(taken, side);
    Outcome { end: taken, ..show_text(ram, &own, lettering, text, style, Shift::NONE, shared) }
}
