//! The blocking driver.

use core::fmt;

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;

use crate::output::Sink;
use crate::planner::Planner;
use crate::{Controller, Cursor, Direction, Error, Glyph};

/// A character LCD on a blocking I2C bus. `C` is a [`Config`](crate::Config), or another
/// [`Controller`].
///
/// Rows and columns count from 0 at the top left. See the [front page](crate) for an example.
#[derive(Debug)]
pub struct Pcf2119<I2C: I2c, D, C> {
    planner: Planner<C, Bus<I2C, D, I2C::Error>>,
}

impl<I2C: I2c, D: DelayNs, C: Controller> Pcf2119<I2C, D, C> {
    /// Takes the bus and a delay. It sends nothing: call [`init`](Self::init) next.
    #[inline(always)] // builds it in place, without `memcpy`
    pub fn new(i2c: I2C, delay: D, controller: C) -> Self {
        let bus = Bus { i2c, delay, address: controller.address(), error: None };
        Self { planner: Planner::new(controller, bus) }
    }

    /// Gives back the bus and the delay. The display goes on showing its text.
    pub fn release(self) -> (I2C, D) {
        (self.planner.out.sink.i2c, self.planner.out.sink.delay)
    }

    /// Waits out the chip's reset, configures it, and turns on a blank display with no cursor and
    /// text entered to the right. Call it after every power-up, and then load any glyphs.
    ///
    /// The chip has no reset of its own at power-up. Unless the module does so, first hold its POR
    /// pin high for 1 ms.
    pub fn init(&mut self) -> Result<(), Error<I2C::Error>> {
        self.planner.init();
        self.finish()
    }

    /// Turns the display on or off. While it is off, it keeps its text and still takes more.
    pub fn set_enabled(&mut self, enabled: bool) -> Result<(), Error<I2C::Error>> {
        self.planner.set_enabled(enabled);
        self.finish()
    }

    /// Blanks every cell, hidden ones too, and goes [`home`](Self::home). Settings and glyphs stay.
    pub fn clear(&mut self) -> Result<(), Error<I2C::Error>> {
        self.planner.clear();
        self.finish()
    }

    /// Moves the cursor to the first cell, and undoes any shift of the display.
    pub fn home(&mut self) -> Result<(), Error<I2C::Error>> {
        self.planner.home();
        self.finish()
    }

    /// Moves the cursor to a cell, or returns [`Error::OffDisplay`]. Cells move with the text when
    /// the display shifts.
    pub fn set_position(&mut self, row: u8, column: u8) -> Result<(), Error<I2C::Error>> {
        self.planner.set_position(row, column)?;
        self.finish()
    }

    /// Sets how the cursor looks.
    pub fn set_cursor(&mut self, cursor: Cursor) -> Result<(), Error<I2C::Error>> {
        self.planner.set_cursor(cursor);
        self.finish()
    }

    /// Moves the cursor by one cell. Like text, it passes through the hidden cells at a row's end.
    pub fn move_cursor(&mut self, direction: Direction) -> Result<(), Error<I2C::Error>> {
        self.planner.move_cursor(direction);
        self.finish()
    }

    /// Sets which way the cursor moves after each character.
    pub fn set_entry_direction(&mut self, direction: Direction) -> Result<(), Error<I2C::Error>> {
        self.planner.set_entry_direction(direction);
        self.finish()
    }

    /// Sets whether each character shifts the display, so that the cursor seems to stand still.
    pub fn set_auto_shift(&mut self, shift: bool) -> Result<(), Error<I2C::Error>> {
        self.planner.set_auto_shift(shift);
        self.finish()
    }

    /// Moves the text of both rows by one cell. Each row is a ring of 40 cells.
    pub fn shift_display(&mut self, direction: Direction) -> Result<(), Error<I2C::Error>> {
        self.planner.shift_display(direction);
        self.finish()
    }

    /// Prints at the cursor, a cell for each `char`. One that the ROM lacks shows as `?`.
    ///
    /// `'\x00'` to `'\x0F'` are the custom glyphs. That includes `'\n'` and `'\r'`: no character is
    /// a command. Text past column 15 goes into the row's 24 hidden cells, and then on to the other
    /// row.
    pub fn print(&mut self, text: &str) -> Result<(), Error<I2C::Error>> {
        self.planner.print(text);
        self.finish()
    }

    /// Replaces the whole screen with `text`. `\n` or `\r\n` starts the next row, a line that is
    /// too long for its row goes on in the next, and the other cells are blanked. Text that does
    /// not fit on the display is left out.
    ///
    /// Each cell is written once, so nothing flickers. Like [`home`](Self::home), this undoes any
    /// shift and leaves the cursor in the first cell. The hidden cells keep their text.
    pub fn print_lines(&mut self, text: &str) -> Result<(), Error<I2C::Error>> {
        self.planner.print_lines(text);
        self.finish()
    }

    /// [`print`](Self::print) for ASCII, which leaves the rest of the ROM's table out of the
    /// firmware. A byte above 0x7E shows as `?`.
    pub fn print_ascii(&mut self, text: &[u8]) -> Result<(), Error<I2C::Error>> {
        self.planner.print_ascii(text);
        self.finish()
    }

    /// Prints a number with no padding, like `{}` but without the flash that `core::fmt` takes.
    pub fn print_decimal(&mut self, value: u16) -> Result<(), Error<I2C::Error>> {
        self.planner.print_decimal(value);
        self.finish()
    }

    /// Prints a number right-aligned in `width` cells, so that it covers a longer one that stood
    /// there. A number that needs more cells takes them. This is `{:width$}` without the flash that
    /// `core::fmt` takes.
    pub fn print_number(&mut self, value: i32, width: u8) -> Result<(), Error<I2C::Error>> {
        self.planner.print_number(value, width);
        self.finish()
    }

    /// Prints two digits for each byte, like `{:02X}` but without the flash that `core::fmt` takes.
    /// For a wider number, pass its `to_be_bytes()`.
    pub fn print_hex(&mut self, bytes: &[u8]) -> Result<(), Error<I2C::Error>> {
        self.planner.print_hex(bytes);
        self.finish()
    }

    /// [`print`](Self::print) for `write!(lcd, …)`. Unlike [`fmt::Write`], which the driver also
    /// implements, it returns the bus's error.
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), Error<I2C::Error>> {
        let formatted = self.planner.print_fmt(text);
        self.finish().and(formatted)
    }

    /// Stores glyphs in the slots from `first_slot` on, or returns [`Error::NoSuchSlot`] if they
    /// pass slot 15. Print slot 3 as `'\x03'`. The cursor is left in the first cell.
    pub fn load_glyphs(
        &mut self,
        first_slot: u8,
        glyphs: &[Glyph],
    ) -> Result<(), Error<I2C::Error>> {
        self.planner.load_glyphs(first_slot, glyphs)?;
        self.finish()
    }

    /// Draws a bar over `cells` cells to the right from the given one, with `pixels` lit at 5 to a
    /// cell. Too many pixels fill it; too many cells are [`Error::OffDisplay`]. It moves the cursor.
    ///
    /// The first such bar **overwrites glyph slots 4 to 8**.
    pub fn draw_horizontal_bar(
        &mut self,
        row: u8,
        column: u8,
        cells: u8,
        pixels: u8,
    ) -> Result<(), Error<I2C::Error>> {
        self.planner.draw_horizontal_bar(row, column, cells, pixels)?;
        self.finish()
    }

    /// Draws a bar over `cells` cells upwards from the given one, with `pixels` lit at 8 to a
    /// cell. Too many pixels fill it; too many cells are [`Error::OffDisplay`]. It moves the cursor.
    ///
    /// The first such bar **overwrites glyph slots 8 to 15**.
    pub fn draw_vertical_bar(
        &mut self,
        row: u8,
        column: u8,
        cells: u8,
        pixels: u8,
    ) -> Result<(), Error<I2C::Error>> {
        self.planner.draw_vertical_bar(row, column, cells, pixels)?;
        self.finish()
    }

    /// Writes bytes to the chip's RAM as they are, without the ROM's mapping.
    pub fn write_data(&mut self, codes: &[u8]) -> Result<(), Error<I2C::Error>> {
        self.planner.write_data(codes);
        self.finish()
    }

    /// Sends instructions as they are, waiting after a Clear. They may enter the extended set,
    /// where nothing guards the [`Supply`](crate::Supply); the driver leaves it again afterwards.
    ///
    /// The driver does not read them, so it may later send its own settings over theirs.
    pub fn write_instructions(&mut self, instructions: &[u8]) -> Result<(), Error<I2C::Error>> {
        self.planner.write_instructions(instructions);
        self.finish()
    }

    /// Sends a command of your own: `message`, control byte and all, as one I2C write, and then a
    /// wait of `busy_us` microseconds. The rest is as for
    /// [`write_instructions`](Self::write_instructions).
    pub fn send_command(&mut self, message: &[u8], busy_us: u32) -> Result<(), Error<I2C::Error>> {
        self.planner.prepare();
        self.planner.out.flush();
        self.planner.out.sink.write(message);
        self.planner.after_command(busy_us);
        self.finish()
    }

    /// Ends a call: sends what is still gathered, and returns the call's first bus error.
    fn finish(&mut self) -> Result<(), Error<I2C::Error>> {
        self.planner.out.flush();
        let Some(error) = self.planner.out.sink.error.take() else { return Ok(()) };
        self.planner.state.invalidate();
        Err(Error::Bus(error))
    }
}

impl<I2C: I2c, D: DelayNs, C: Controller> fmt::Write for Pcf2119<I2C, D, C> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text).map_err(|_| fmt::Error)
    }

    fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> fmt::Result {
        Pcf2119::write_fmt(self, text).map_err(|_| fmt::Error)
    }
}

/// Carries out each step at once, and writes nothing more after an error.
#[derive(Debug)]
struct Bus<I2C, D, E> {
    i2c: I2C,
    delay: D,
    address: u8,
    error: Option<E>,
}

impl<I2C: I2c, D: DelayNs> Sink for Bus<I2C, D, I2C::Error> {
    fn write(&mut self, message: &[u8]) {
        if self.error.is_none() {
            self.error = self.i2c.write(self.address, message).err();
        }
    }

    fn wait_us(&mut self, us: u32) {
        self.delay.delay_us(us);
    }
}
