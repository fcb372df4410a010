//! Bar graphs.
//!
//! Slots 4 to 8 hold the widths 1 to 5, and slots 8 to 15 the heights 8 to 1, so the two fonts share
//! the full block. On a controller with 8 slots these numbers wrap, and the fonts take turns.

use crate::output::Sink;
use crate::planner::Planner;
use crate::{Controller, Error, Glyph};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Font {
    Horizontal = 0b01,
    Vertical = 0b10,
}

impl Font {
    /// The lowest slot that a bar may use, on a controller with this many.
    pub(crate) fn first_slot(slots: u8) -> usize {
        if slots >= 16 { 4 } else { 0 }
    }

    /// Its bit in a set of fonts.
    fn flag(self) -> u8 {
        self as u8
    }

    fn pixels_per_cell(self) -> u8 {
        match self {
            Self::Horizontal => 5,
            Self::Vertical => 8,
        }
    }

    /// Where the glyph with `lit` columns or lines is kept.
    fn slot(self, lit: u8, slots: u8) -> u8 {
        let slot = match self {
            Self::Horizontal => 3 + lit,
            Self::Vertical => 16 - lit,
        };
        if slots >= 16 { slot } else { slot % 8 }
    }

    /// The glyphs with 1, 2, … columns or lines lit.
    fn glyphs(self) -> &'static [Glyph] {
        match self {
            Self::Horizontal => &WIDTHS,
            Self::Vertical => &HEIGHTS,
        }
    }
}

const WIDTHS: [Glyph; 5] = [wide(1), wide(2), wide(3), wide(4), wide(5)];
const HEIGHTS: [Glyph; 8] =
    [high(1), high(2), high(3), high(4), high(5), high(6), high(7), high(8)];

const fn wide(columns: u8) -> Glyph {
    Glyph::from_lines([0x1F << (5 - columns); 8])
}

const fn high(lines: u8) -> Glyph {
    Glyph::from_lines((u64::MAX >> (64 - 8 * lines)).to_be_bytes())
}

impl<C: Controller, S: Sink> Planner<C, S> {
    pub(crate) fn draw_horizontal_bar<E>(
        &mut self,
        row: u8,
        column: u8,
        cells: u8,
        mut pixels: u8,
    ) -> Result<(), Error<E>> {
        if row >= C::ROWS || column >= C::COLUMNS || cells > C::COLUMNS - column {
            return Err(Error::OffDisplay);
        }
        self.begin_bar(Font::Horizontal)?;
        self.controller.set_position(row, column, &mut self.out);
        for _ in 0..cells {
            self.put_cell(Font::Horizontal, &mut pixels);
        }
        self.end_drawing();
        Ok(())
    }

    pub(crate) fn draw_vertical_bar<E>(
        &mut self,
        row: u8,
        column: u8,
        cells: u8,
        mut pixels: u8,
    ) -> Result<(), Error<E>> {
        if row >= C::ROWS || column >= C::COLUMNS || cells > row + 1 {
            return Err(Error::OffDisplay);
        }
        self.begin_bar(Font::Vertical)?;
        for cell in 0..cells {
            self.controller.set_position(row - cell, column, &mut self.out);
            self.put_cell(Font::Vertical, &mut pixels);
        }
        self.end_drawing();
        Ok(())
    }

    #[inline(always)] // so that firmware with one kind of bar has none of the other's code
    fn begin_bar<E>(&mut self, font: Font) -> Result<(), Error<E>> {
        if C::GLYPHS < 8 {
            return Err(Error::NoSuchSlot);
        }
        self.begin_drawing();
        if self.state.fonts & font.flag() == 0 {
            let kept = if C::GLYPHS >= 16 { self.state.fonts } else { 0 };
            self.state.fonts = kept | font.flag();
            for (index, glyph) in font.glyphs().iter().enumerate() {
                let slot = font.slot(index as u8 + 1, C::GLYPHS);
                self.controller.load_glyph(slot, glyph, &mut self.out);
            }
        }
        Ok(())
    }

    /// Adds the next cell of a bar, and takes what it lights from `pixels`.
    fn put_cell(&mut self, font: Font, pixels: &mut u8) {
        let lit = font.pixels_per_cell().min(*pixels);
        *pixels -= lit;
        // A slot is printed as the character with its number.
        self.put_ascii(if lit == 0 { b' ' } else { font.slot(lit, C::GLYPHS) });
    }
}
