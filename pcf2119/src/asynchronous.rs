//! The async driver.

use core::fmt;

use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::i2c::I2c;

#[cfg(doc)]
use crate::Pcf2119;
use crate::planner::Planner;
use crate::replay::{Pick, Step};
use crate::{Controller, Cursor, Direction, Error, Glyph};

/// A character LCD on an async I2C bus, with the `async` feature. It has the methods of
/// [`Pcf2119`], and sends the same bytes.
///
/// A future may be dropped at any point, provided that the HAL's `write` ends its transfer when it is
/// dropped. The next call then recovers as it does from a bus error.
///
/// ```
/// use embedded_hal_async::{delay::DelayNs, i2c::I2c};
/// use pcf2119::{Config, Error, Orientation, Pcf2119Async, Supply, rom};
///
/// async fn show<B: I2c>(i2c: B, delay: impl DelayNs, rpm: u16) -> Result<(), Error<B::Error>> {
///     let config = Config::new(rom::A, Supply::EXTERNAL, Orientation::Normal);
///     let mut lcd = Pcf2119Async::new(i2c, delay, config);
///     lcd.init().await?;
///     write!(lcd, "{rpm:5} rpm").await
/// }
/// ```
#[derive(Debug)]
pub struct Pcf2119Async<I2C, D, C> {
    i2c: I2C,
    delay: D,
    planner: Planner<C, Pick>,
}

impl<I2C: I2c, D: DelayNs, C: Controller> Pcf2119Async<I2C, D, C> {
    /// Takes the bus and a delay. It sends nothing: call [`init`](Self::init) next.
    pub fn new(i2c: I2C, delay: D, controller: C) -> Self {
        Self { i2c, delay, planner: Planner::new(controller, Pick::nth(0)) }
    }

    /// Gives back the bus and the delay.
    pub fn release(self) -> (I2C, D) {
        (self.i2c, self.delay)
    }

    /// Configures the chip, and turns on a blank display. See [`Pcf2119::init`].
    pub async fn init(&mut self) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.init()).await
    }

    /// Turns the display on or off. See [`Pcf2119::set_enabled`].
    pub async fn set_enabled(&mut self, enabled: bool) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.set_enabled(enabled)).await
    }

    /// Blanks every cell. See [`Pcf2119::clear`].
    pub async fn clear(&mut self) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.clear()).await
    }

    /// Moves the cursor to the first cell, and undoes any shift. See [`Pcf2119::home`].
    pub async fn home(&mut self) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.home()).await
    }

    /// Moves the cursor to a cell. See [`Pcf2119::set_position`].
    pub async fn set_position(&mut self, row: u8, column: u8) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.set_position(row, column)).await?
    }

    /// Sets how the cursor looks. See [`Pcf2119::set_cursor`].
    pub async fn set_cursor(&mut self, cursor: Cursor) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.set_cursor(cursor)).await
    }

    /// Moves the cursor by one cell. See [`Pcf2119::move_cursor`].
    pub async fn move_cursor(&mut self, direction: Direction) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.move_cursor(direction)).await
    }

    /// Sets which way the cursor moves after a character. See [`Pcf2119::set_entry_direction`].
    pub async fn set_entry_direction(
        &mut self,
        direction: Direction,
    ) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.set_entry_direction(direction)).await
    }

    /// Sets whether each character shifts the display. See [`Pcf2119::set_auto_shift`].
    pub async fn set_auto_shift(&mut self, shift: bool) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.set_auto_shift(shift)).await
    }

    /// Moves the text of both rows by one cell. See [`Pcf2119::shift_display`].
    pub async fn shift_display(&mut self, direction: Direction) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.shift_display(direction)).await
    }

    /// Prints at the cursor. See [`Pcf2119::print`].
    pub async fn print(&mut self, text: &str) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.print(text)).await
    }

    /// Replaces the whole screen with `text`. See [`Pcf2119::print_lines`].
    pub async fn print_lines(&mut self, text: &str) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.print_lines(text)).await
    }

    /// Prints ASCII at the cursor. See [`Pcf2119::print_ascii`].
    pub async fn print_ascii(&mut self, text: &[u8]) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.print_ascii(text)).await
    }

    /// Prints a number with no padding. See [`Pcf2119::print_decimal`].
    pub async fn print_decimal(&mut self, value: u16) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.print_decimal(value)).await
    }

    /// Prints a number right-aligned in `width` cells. See [`Pcf2119::print_number`].
    pub async fn print_number(&mut self, value: i32, width: u8) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.print_number(value, width)).await
    }

    /// Prints two digits for each byte. See [`Pcf2119::print_hex`].
    pub async fn print_hex(&mut self, bytes: &[u8]) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.print_hex(bytes)).await
    }

    /// Prints for `write!(lcd, …).await`. See [`Pcf2119::write_fmt`].
    ///
    /// The values are formatted again for each I2C write, of up to 15 characters, and must give the
    /// same text each time. The future is not `Send`, because [`fmt::Arguments`] is not.
    pub async fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.print_fmt(text)).await?
    }

    /// Stores custom glyphs. See [`Pcf2119::load_glyphs`].
    pub async fn load_glyphs(
        &mut self,
        first_slot: u8,
        glyphs: &[Glyph],
    ) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.load_glyphs(first_slot, glyphs)).await?
    }

    /// Draws a bar to the right, with glyph slots 4 to 8. See [`Pcf2119::draw_horizontal_bar`].
    pub async fn draw_horizontal_bar(
        &mut self,
        row: u8,
        column: u8,
        cells: u8,
        pixels: u8,
    ) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.draw_horizontal_bar(row, column, cells, pixels)).await?
    }

    /// Draws a bar upwards, with glyph slots 8 to 15. See [`Pcf2119::draw_vertical_bar`].
    pub async fn draw_vertical_bar(
        &mut self,
        row: u8,
        column: u8,
        cells: u8,
        pixels: u8,
    ) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.draw_vertical_bar(row, column, cells, pixels)).await?
    }

    /// Writes bytes to the chip's RAM as they are. See [`Pcf2119::write_data`].
    pub async fn write_data(&mut self, codes: &[u8]) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.write_data(codes)).await
    }

    /// Sends instructions as they are. See [`Pcf2119::write_instructions`].
    pub async fn write_instructions(
        &mut self,
        instructions: &[u8],
    ) -> Result<(), Error<I2C::Error>> {
        self.run(|planner| planner.write_instructions(instructions)).await
    }

    /// Sends a command of your own as one I2C write. See [`Pcf2119::send_command`].
    pub async fn send_command(
        &mut self,
        message: &[u8],
        busy_us: u32,
    ) -> Result<(), Error<I2C::Error>> {
        self.run(Planner::prepare).await?;
        self.write(message).await?;
        self.run(|planner| planner.after_command(busy_us)).await
    }

    /// Carries out the steps of `call`, and returns what it returns.
    async fn run<T>(
        &mut self,
        call: impl Fn(&mut Planner<C, Pick>) -> T,
    ) -> Result<T, Error<I2C::Error>> {
        let before = self.planner.state;
        let mut index = 0;
        loop {
            self.planner.state = before;
            self.planner.out.sink = Pick::nth(index);
            let outcome = call(&mut self.planner);
            self.planner.out.flush();
            match self.planner.out.sink.step {
                Some(Step::Write { buffer, len }) => self.write(&buffer[..len]).await?,
                Some(Step::Wait { us }) => self.wait_us(us).await,
                None => {}
            }
            if self.planner.out.sink.is_last() {
                return Ok(outcome);
            }
            index += 1;
        }
    }

    async fn write(&mut self, message: &[u8]) -> Result<(), Error<I2C::Error>> {
        let state = self.planner.state;
        // Assume the worst until the write succeeds: it may fail, or the future may be dropped.
        self.planner.state.invalidate();
        self.i2c.write(self.planner.controller.address(), message).await.map_err(Error::Bus)?;
        self.planner.state = state;
        Ok(())
    }

    async fn wait_us(&mut self, us: u32) {
        let state = self.planner.state;
        self.planner.state.invalidate();
        self.delay.delay_us(us).await;
        self.planner.state = state;
    }
}
