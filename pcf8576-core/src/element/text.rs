//! Text along a row of digits.

use core::fmt;

use crate::{
    font::glyph::Glyph,
    font::{self, Fonts},
    frame::bit::{self, Bit},
    wiring::DigitWiring,
};

/// Fills a row from the left, and remembers whether anything was lost.
pub struct Typesetter<'a> {
    ram: &'a mut [u8],
    digits: &'static [DigitWiring],
    /// How many digits are taken, or would be on a longer row.
    taken: usize,
    /// What the last of them shows, for a point or a colon to join.
    last: Glyph,
    /// How many colons were asked for.
    colons: usize,
    whole: bool,
}

impl<'a> Typesetter<'a> {
    /// Starts by blanking the row.
    #[inline(always)]
    pub fn new(ram: &'a mut [u8], digits: &'static [DigitWiring], minus: &[Bit]) -> Self {
        bit::put_all(ram, minus, false);
        for digit in digits {
            digit.draw(ram, Glyph::BLANK);
        }
        // As if a digit with both marks came before, so that a first mark takes a digit.
        Self { ram, digits, taken: 0, last: Glyph::DP | Glyph::COLON, colons: 0, whole: true }
    }

    pub fn width(&self) -> usize {
        self.digits.len()
    }

    pub fn glyph(&mut self, glyph: Glyph) {
        self.taken = self.taken.saturating_add(1);
        self.last = Glyph::BLANK;
        self.join(glyph);
    }

    pub fn text(&mut self, fonts: &Fonts, text: &str) {
        for character in text.chars() {
            match font::mark(character) {
                Some(mark) if self.last.contains(mark) => self.glyph(mark),
                Some(mark) => self.join(mark),
                None => {
                    let digit = self.digits.get(self.taken);
                    let glyph = digit.and_then(|digit| fonts.glyph(digit.strokes.len(), character));
                    self.whole &= glyph.is_some();
                    self.glyph(glyph.unwrap_or_default());
                }
            }
        }
    }

    pub fn format(mut self, fonts: &Fonts, arguments: fmt::Arguments<'_>) -> bool {
        struct Writer<'w, 'a>(&'w mut Typesetter<'a>, &'w Fonts);

        impl fmt::Write for Writer<'_, '_> {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                self.0.text(self.1, text);
                Ok(())
            }
        }

        fmt::write(&mut Writer(&mut self, fonts), arguments).is_ok() && self.finish()
    }

    /// Whether the row shows all that it was given, and no more.
    pub fn finish(self) -> bool {
        // Colons may share an electrode, and then one lights the others too.
        let lit = self.digits.iter().filter(|digit| bit::get(self.ram, digit.colon)).count();
        self.whole && lit == self.colons
    }

    /// Adds to the last digit taken.
    fn join(&mut self, glyph: Glyph) {
        self.last |= glyph;
        self.colons += usize::from(glyph.contains(Glyph::COLON));
        self.whole &= self.digits.get(self.taken.wrapping_sub(1)).is_some_and(|digit| {
            // A colon that an earlier digit lit stays lit.
            let shared = bit::get(self.ram, digit.colon);
            digit.draw(self.ram, if shared { self.last | Glyph::COLON } else { self.last })
        });
    }
}
