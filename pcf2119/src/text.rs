//! Characters and numbers.

use core::fmt;

use crate::output::Sink;
use crate::planner::Planner;
use crate::{Controller, Error};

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
        // This is `value / 10` for any `u16`. A Cortex-M0 cannot divide.
        let tens = (u32::from(value) * 52_429) >> 19;
        if tens > 0 {
            self.print_decimal(tens as u16);
        }
        self.put_digit(u32::from(value) - tens * 10);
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

impl<C: Controller, S: Sink> fmt::Write for Planner<C, S> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}
