//! The replaceable command format.

use crate::{Cursor, Direction, Glyph, Output};

/// The command format of a character-LCD controller. [`Config`](crate::Config) is that of the
/// PCF2119x; implement this to drive another.
///
/// The provided methods pass the instruction set that the PCF2119x shares with the HD44780 to
/// [`instruction`](Self::instruction). Replace those that your controller spells differently. The
/// driver checks positions and slots first, and keeps track of settings and bus errors.
///
/// A method must write the same for the same arguments, because the async driver calls it more
/// than once.
///
/// ```
/// use pcf2119::{Controller, Output};
///
/// /// A made-up module whose commands start with 0xFE, and which counts cells from 1.
/// struct Escaped;
///
/// impl Controller for Escaped {
///     const ROWS: u8 = 4;
///     const COLUMNS: u8 = 20;
///     const GLYPHS: u8 = 8;
///
///     fn address(&self) -> u8 {
///         0x28
///     }
///
///     fn configure(&self, out: &mut impl Output) {
///         out.wait_us(50_000);
///     }
///
///     fn instruction(&self, instruction: u8, out: &mut impl Output) {
///         out.write([0xFE, instruction]);
///         out.wait_us(1_600);
///     }
///
///     fn data(&self, byte: u8, out: &mut impl Output) {
///         out.write([byte]);
///     }
///
///     fn code(&self, character: char) -> u8 {
///         if matches!(character, '\0'..='\x07' | ' '..='}') { character as u8 } else { b'?' }
///     }
///
///     fn set_position(&self, row: u8, column: u8, out: &mut impl Output) {
///         out.write([0xFE, 0x47, column + 1, row + 1]);
///     }
/// }
/// ```
pub trait Controller {
    /// The rows of the display. The provided [`set_position`](Self::set_position) knows up to four.
    const ROWS: u8;
    /// The cells in a row.
    const COLUMNS: u8;
    /// The slots for custom glyphs, whose codes start at 0. Bars need 8, or 16 to show both kinds
    /// at once.
    const GLYPHS: u8;

    /// The 7-bit I2C address.
    fn address(&self) -> u8;

    /// Makes the controller ready for commands, whatever state it is in. This runs at start-up and
    /// after a bus error, so it should not clear the display.
    fn configure(&self, out: &mut impl Output);

    /// Sends one instruction, and waits for as long as it keeps the controller busy.
    fn instruction(&self, instruction: u8, out: &mut impl Output);

    /// Sends one byte for the RAM: a character's code, or a line of a glyph.
    fn data(&self, byte: u8, out: &mut impl Output);

    /// The code that shows `character`, or that of a stand-in such as `?`. It must never be the
    /// start of a command. Bars take `'\x00'` to be the glyph in slot 0, and so on.
    fn code(&self, character: char) -> u8;

    /// [`code`](Self::code) for ASCII alone. Replace it to keep a large table out of firmware that
    /// prints nothing else.
    fn ascii_code(&self, byte: u8) -> u8 {
        self.code(if byte.is_ascii() { byte.into() } else { char::REPLACEMENT_CHARACTER })
    }

    /// Blanks every cell and goes [`home`](Self::home). The driver sends its display and entry
    /// settings again afterwards.
    fn clear(&self, out: &mut impl Output) {
        self.instruction(0x01, out);
    }

    /// Moves the cursor to the first cell, and undoes any shift.
    fn home(&self, out: &mut impl Output) {
        self.instruction(0x02, out);
    }

    /// Sets which way the cursor moves after a character, and whether the display shifts with it.
    fn set_entry(&self, direction: Direction, shift: bool, out: &mut impl Output) {
        self.instruction(0x04 | direction as u8 | u8::from(shift), out);
    }

    /// Turns the display on or off, and sets the cursor's style.
    fn set_display(&self, enabled: bool, cursor: Cursor, out: &mut impl Output) {
        self.instruction(0x08 | u8::from(enabled) << 2 | cursor as u8, out);
    }

    /// Moves the cursor by one cell.
    fn move_cursor(&self, direction: Direction, out: &mut impl Output) {
        self.instruction(0x10 | (direction as u8) << 1, out);
    }

    /// Moves every row by one cell.
    fn shift_display(&self, direction: Direction, out: &mut impl Output) {
        self.instruction(0x18 | (direction as u8) << 1, out);
    }

    /// Moves the cursor to a cell.
    fn set_position(&self, row: u8, column: u8, out: &mut impl Output) {
        // Rows 2 and 3 are the second halves of rows 0 and 1.
        let start = row % 2 * 0x40 + row / 2 * Self::COLUMNS;
        self.instruction(0x80 | (start + column), out);
    }

    /// Stores a glyph. The entry direction is [`Direction::Right`], and the driver sets a position
    /// afterwards.
    fn load_glyph(&self, slot: u8, glyph: &Glyph, out: &mut impl Output) {
        // Set_CGRAM has room for six of the seven address bits. The top one is the cursor's row.
        self.instruction(0x80 | (slot & 8) << 3, out);
        self.instruction(0x40 | (slot & 7) << 3, out);
        for &line in &glyph.0 {
            self.data(line, out);
        }
    }

    /// Leaves any mode that raw bytes may have entered and in which the other commands mean
    /// something else. By default it sends nothing.
    fn after_raw(&self, out: &mut impl Output) {
        let _ = out;
    }
}
