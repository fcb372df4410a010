//! The settings that change while the display runs.

/// How the cell that the next character goes to is marked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Cursor {
    /// It is not marked.
    #[default]
    Hidden = 0b00,
    /// The whole cell blinks.
    Blink = 0b01,
    /// Its bottom line is lit.
    Underline = 0b10,
    /// Its bottom line is lit, and the whole cell blinks.
    UnderlineBlink = 0b11,
}

/// The way in which the cursor, or the text, moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// Towards column 0.
    Left = 0b00,
    /// Away from column 0.
    Right = 0b10,
}
