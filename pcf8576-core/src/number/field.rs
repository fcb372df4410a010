//! One number of one frame, and the choice of the code that draws on it.
//!
//! The methods here are always inlined. At an accessor the wiring is a constant, so each choice is
//! made at compile time, and what is left is one call of a function that all numbers share.

use super::{
    exact::Exact,
    fraction::Fraction,
    hex,
    round::{self, Format},
    row::Row,
    table::{NumberWiring, RowWiring},
    word::Word,
};
use crate::{font::glyph::Glyph, frame::bit, wiring};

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
    pub(super) fn show<W: Word, F: Fraction>(
        &mut self,
        format: Format,
        precision: Option<W>,
        value: impl FnOnce() -> Exact<W, F>,
    ) -> bool {
        let shown = match self.wiring.row {
            RowWiring::Packed(packed) => {
                bit::put_all(self.ram, self.wiring.colons, false);
                draw(value, packed, self.ram, format, precision)
            }
            RowWiring::Wired(wired) => draw(value, wired, self.ram, format, precision),
        };
        bit::put_all(self.ram, self.wiring.minus, shown == Shown::Negative);
        shown != Shown::Dashes
    }

    #[inline(always)]
    pub(crate) fn show_hex(&mut self, value: u32, zero_pad: bool) -> bool {
        bit::put_all(self.ram, self.wiring.minus, false);
        let shown = hex::draw(self.ram, self.wiring.digits, self.wiring.fonts, value, zero_pad);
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
        match self.wiring.row {
            RowWiring::Packed(packed) => {
                packed.put(self.ram, &[0; 8]);
                bit::put_all(self.ram, self.wiring.colons, false);
                bit::put_all(self.ram, self.wiring.minus, false);
            }
            RowWiring::Wired(_) => self.fill(Glyph::BLANK),
        }
    }

    #[inline(always)]
    fn fill(&mut self, glyph: Glyph) {
        bit::put_all(self.ram, self.wiring.minus, false);
        wiring::fill(self.ram, self.wiring.digits, glyph);
    }
}

/// Its arguments are few and plain, so that the optimiser drops those that never vary.
#[inline(never)]
fn draw<W: Word, F: Fraction>(
    value: impl FnOnce() -> Exact<W, F>,
    row: impl Row<W>,
    ram: &mut [u8],
    Format { places, zero_pad }: Format,
    precision: Option<W>,
) -> Shown {
    let figure = round::figure(value(), places, precision, |figure| row.fit(ram, figure, zero_pad));
    row.draw(ram, figure, zero_pad);
    match figure.is_shown() {
        false => Shown::Dashes,
        true if figure.below_zero() => Shown::Negative,
        true => Shown::Positive,
    }
}
