//! Bar graphs.

use crate::font::Font;
use crate::output::Sink;
use crate::planner::Planner;
use crate::{Controller, Error};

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
        if self.state.loaded_fonts & font.bit() == 0 {
            // With fewer than 16 slots, this font overwrites the other.
            let kept = if C::GLYPHS >= 16 { self.state.loaded_fonts } else { 0 };
            self.state.loaded_fonts = kept | font.bit();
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
