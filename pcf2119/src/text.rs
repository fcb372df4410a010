//! Characters and numbers.

use core::fmt;

use crate::output::Sink;
use crate::planner::Planner;
use crate::{Controller, Error};

/// Digits are found by subtracting these, since a Cortex-M0 has no instruction that divides.
const POWERS_OF_TEN: [u32; 10] =
    [1_000_000_000, 100_000_000, 10_000_000, 1_000_000, 100_000, 10_000, 1_000, 100, 10, 1];

impl<C: Controller, S: Sink> Planner<C, S> {
    pub(crate) fn write_data(&mut self, codes: &[u8]) {
        for &code in codes {
            self.put_code(code);
        }
    }

    pub(crate) fn print(&mut self, text: &str) {
        for character in text.chars() {
            self.put_code(self.controller.code(character));
        }
    }

    pub(crate) fn print_lines(&mut self, text: &str) {
        self.begin_drawing();
        self.controller.home(&mut self.out);
        let mut characters = text.chars();
        for row in 0..C::ROWS {
            self.controller.set_position(row, 0, &mut self.out);
            for _ in 0..C::COLUMNS {
                let at_line_end = after_line_end(characters.as_str()).is_some();
                let character = if at_line_end { None } else { characters.next() };
                self.put_code(self.controller.code(character.unwrap_or(' ')));
            }
            // A line that fills its row exactly ends here too, and leaves no empty row after it.
            if let Some(next_line) = after_line_end(characters.as_str()) {
                characters = next_line.chars();
            }
        }
        self.controller.set_position(0, 0, &mut self.out);
        self.end_drawing();
    }

    pub(crate) fn print_fmt<E>(&mut self, text: fmt::Arguments<'_>) -> Result<(), Error<E>> {
        fmt::write(self, text).map_err(|fmt::Error| Error::Format)
    }

    pub(crate) fn print_ascii(&mut self, text: &[u8]) {
        for &byte in text {
            self.put_ascii(byte);
        }
    }

    pub(crate) fn print_hex(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.put_digit((byte >> 4).into());
            self.put_digit((byte & 0x0F).into());
        }
    }

    pub(crate) fn print_decimal(&mut self, value: u16) {
        // This equals `value / 10` for any `u16`, and needs no routine for division.
        let tens = (u32::from(value) * 52_429) >> 19;
        if tens > 0 {
            self.print_decimal(tens as u16);
        }
        self.put_digit(u32::from(value) - tens * 10);
    }

    pub(crate) fn print_number(&mut self, value: i32, width: u8) {
        let mut rest = value.unsigned_abs();
        let digits = POWERS_OF_TEN.iter().filter(|&&power| power <= rest).count().max(1);
        for _ in digits + usize::from(value < 0)..usize::from(width) {
            self.put_ascii(b' ');
        }
        if value < 0 {
            self.put_ascii(b'-');
        }
        for &power in POWERS_OF_TEN.iter().skip(POWERS_OF_TEN.len() - digits) {
            let mut digit = 0;
            while rest >= power {
                rest -= power;
                digit += 1;
            }
            self.put_digit(digit);
        }
    }

    fn put_digit(&mut self, digit: u32) {
        self.put_ascii(digit as u8 + if digit < 10 { b'0' } else { b'A' - 10 });
    }

    pub(crate) fn put_ascii(&mut self, byte: u8) {
        self.put_code(self.controller.ascii_code(byte));
    }

    fn put_code(&mut self, code: u8) {
        self.prepare();
        self.controller.data(code, &mut self.out);
    }
}

/// The rest of `text`, if it starts with `\n` or `\r\n`.
fn after_line_end(text: &str) -> Option<&str> {
    let mut characters = text.chars();
    let ends = match characters.next()? {
        '\r' => characters.next()? == '\n',
        first => first == '\n',
    };
    ends.then_some(characters.as_str())
}

impl<C: Controller, S: Sink> fmt::Write for Planner<C, S> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}
