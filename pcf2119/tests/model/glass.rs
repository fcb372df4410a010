//! What a viewer sees.

use super::chip::Chip;

/// What one cell shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cell {
    Rom(char),
    /// Eight lines from CGRAM, top first, with bit 4 at the left (figure 16).
    Custom([u8; 8]),
}

impl Chip {
    /// The cells of both rows. They are blank unless the display is on and has a voltage.
    pub fn cells(&self) -> [[Cell; 16]; 2] {
        let powered = self.external_supply || self.extended.dm || self.extended.va > 0;
        let visible = powered && self.display && self.two_lines && !self.extended.im;
        self.codes().map(|row| {
            row.map(|code| match code {
                _ if !visible => Cell::Rom(' '),
                0x00..=0x0F => Cell::Custom(self.glyph(code)),
                _ => Cell::Rom(self.set.shape(code)),
            })
        })
    }

    pub fn glyph(&self, slot: u8) -> [u8; 8] {
        std::array::from_fn(|line| self.cgram[usize::from(slot) * 8 + line])
    }

    /// Both rows as text, without the blanks at their ends. A custom glyph is `▯`, unless it is a
    /// part of a bar: `▏▎▍▌` have 1 to 4 columns lit, `▁` to `▇` have 1 to 7 lines, and `█` all.
    pub fn rows(&self) -> [String; 2] {
        self.cells().map(|row| String::from_iter(row.map(Cell::symbol)).trim_end().to_owned())
    }
}

impl Cell {
    fn symbol(self) -> char {
        let lines = match self {
            Self::Rom(character) => return character,
            Self::Custom(lines) => lines,
        };
        let columns = [(0b10000, '▏'), (0b11000, '▎'), (0b11100, '▍'), (0b11110, '▌')];
        if let Some((_, symbol)) = columns.into_iter().find(|&(line, _)| lines == [line; 8]) {
            return symbol;
        }
        let dark = lines.iter().take_while(|&&line| line == 0).count();
        let solid = lines[dark..].iter().all(|&line| line == 0b11111);
        "█▇▆▅▄▃▂▁".chars().nth(dark).filter(|_| solid).unwrap_or('▯')
    }
}
