//! One number of one frame, and the choice of the code that draws on it.
//!
//! The methods here are always inlined. At an accessor the wiring is a constant, so each choice is
//! made at compile time, and what is left is one call of a function that all numbers share.

use super::{
    exact::Exact,
    packed::PackedRow,
    round::{self, Format},
    spell::{Figure, Row, Style},
    wired::Wired,
    word::Word,
};
use crate::{bit, glyph::Glyph, wiring::NumberWiring};

#[derive(Debug)]
pub struct Field<'a> {
    pub(crate) ram: &'a mut [u8],
    pub(crate) wiring: &'static NumberWiring,
}

#[derive(Clone, Copy, PartialEq)]
enum Shown {
    Dashes,
    Positive,
    Negative,
}

impl Field<'_> {
    #[inline(always)]
    pub(crate) fn reborrow(&mut self) -> Field<'_> {
        Field { ram: self.ram, wiring: self.wiring }
    }

    /// Whether it has more digits than 32-bit arithmetic serves.
    #[inline(always)]
    pub(super) fn is_wide(&self) -> bool {
        self.wiring.digits.len() > usize::from(<u32 as Word>::DIGITS)
    }

    /// `value` is a closure so that taking a float apart is shared code too.
    #[inline(always)]
    pub(super) fn show<W: Word, const LIMBS: usize>(
        &mut self,
        format: Format,
        precision: Option<W>,
        value: impl FnOnce() -> Exact<W, LIMBS>,
    ) -> bool {
        self.render(format.zero_pad, Rounded { value, decimals: format.decimals, precision })
    }

    #[inline(always)]
    pub(crate) fn show_fixed(&mut self, value: i32, decimals: u8, zero_pad: bool) -> bool {
        let (negative, magnitude) = (value < 0, u64::from(value.unsigned_abs()));
        if self.is_wide() {
            self.render(zero_pad, Figure { negative, digits: magnitude, decimals })
        } else {
            self.render(zero_pad, Figure { negative, digits: u32::saturate(magnitude), decimals })
        }
    }

    #[inline(always)]
    pub(crate) fn show_hex(&mut self, value: u32, zero_pad: bool) -> bool {
        bit::put_all(self.ram, self.wiring.minus, false);
        let style = Style { zero_pad, minus_on_digit: false };
        let mut row = Wired { ram: self.ram, digits: self.wiring.digits, style };
        let shown = row.spell_hex(&self.wiring.fonts, value);
        if !shown {
            self.show_dashes();
        }
        shown
    }

    #[inline(always)]
    pub(crate) fn show_dashes(&mut self) {
        self.fill(Glyph::G);
    }

    #[inline(always)]
    pub(crate) fn clear(&mut self) {
        match self.wiring.packed {
            Some(packed) => {
                packed.clear(self.ram);
                bit::put_all(self.ram, self.wiring.colons, false);
                bit::put_all(self.ram, self.wiring.minus, false);
            }
            None => self.fill(Glyph::BLANK),
        }
    }

    #[inline(always)]
    fn fill(&mut self, glyph: Glyph) {
        bit::put_all(self.ram, self.wiring.minus, false);
        for digit in self.wiring.digits {
            digit.draw(self.ram, glyph);
        }
    }

    #[inline(always)]
    fn render<W: Word>(&mut self, zero_pad: bool, source: impl Source<W>) -> bool {
        let NumberWiring { digits, minus, packed, colons, .. } = *self.wiring;
        let style = Style { zero_pad, minus_on_digit: minus.is_empty() };
        let shown = match packed {
            Some(packed) => {
                bit::put_all(self.ram, colons, false);
                draw(PackedRow { ram: self.ram, packed, style }, source)
            }
            None => draw(Wired { ram: self.ram, digits, style }, source),
        };
        bit::put_all(self.ram, minus, shown == Shown::Negative);
        shown != Shown::Dashes
    }
}

#[inline(never)]
fn draw<W: Word>(mut row: impl Row<W>, source: impl Source<W>) -> Shown {
    let figure = source.figure(&mut row);
    row.draw(figure);
    match figure {
        None => Shown::Dashes,
        Some(figure) if figure.below_zero() => Shown::Negative,
        Some(_) => Shown::Positive,
    }
}

/// What gives a figure that fits a row, if there is one.
trait Source<W> {
    fn figure(self, row: &mut impl Row<W>) -> Option<Figure<W>>;
}

impl<W: Word> Source<W> for Figure<W> {
    #[inline(always)]
    fn figure(self, row: &mut impl Row<W>) -> Option<Self> {
        row.fits(self).then_some(self)
    }
}

struct Rounded<F, W> {
    value: F,
    decimals: Option<u8>,
    precision: Option<W>,
}

impl<W: Word, const LIMBS: usize, F: FnOnce() -> Exact<W, LIMBS>> Source<W> for Rounded<F, W> {
    #[inline(always)]
    fn figure(self, row: &mut impl Row<W>) -> Option<Figure<W>> {
        let value = (self.value)();
        match self.decimals {
            Some(decimals) => round::fixed(row, value, decimals),
            None => round::closest(row, value, self.precision),
        }
    }
}
