//! QEMU's standard output.

use core::fmt;

use cortex_m_semihosting::{nr::open::W_TRUNC, syscall};

/// Unlike `hio::hstdout`, which would retry for ever, it fails once its reader has gone.
#[derive(Clone, Copy)]
pub struct Console(usize);

impl Console {
    pub fn open() -> Self {
        let name = c":tt";
        // SAFETY: the host only reads the name.
        Self(unsafe { syscall!(OPEN, name.as_ptr(), W_TRUNC, name.count_bytes()) })
    }
}

impl fmt::Write for Console {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        // SAFETY: the host only reads the text.
        let unwritten = unsafe { syscall!(WRITE, self.0, text.as_ptr(), text.len()) };
        if unwritten == 0 { Ok(()) } else { Err(fmt::Error) }
    }
}
