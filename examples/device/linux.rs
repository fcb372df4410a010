//! Linux's `/dev/i2c-N` as an `embedded-hal` bus that can only write, which is all a driver needs.
//!
//! In a program of your own, take `linux_embedded_hal::I2cdev`. It is left out here only because it
//! brings a dozen packages to the first build.

use std::fs::File;
use std::io::{self, Write};
use std::os::fd::AsRawFd;
use std::path::Path;

use embedded_hal::i2c::{self, ErrorKind, ErrorType, I2c, NoAcknowledgeSource, Operation};
use i2c_linux_sys::i2c_set_slave_address;

pub struct Device(File);

impl Device {
    pub fn open(path: &Path) -> io::Result<Self> {
        let device = Self(File::options().read(true).write(true).open(path)?);
        // This sends nothing, and fails unless the file is an I2C bus.
        device.select(0)?;
        Ok(device)
    }

    /// Fails if a driver of the kernel has the address.
    fn select(&self, address: u8) -> io::Result<()> {
        // The pinned version has its `force` argument backwards: `true` does not force.
        i2c_set_slave_address(self.0.as_raw_fd(), address.into(), true)
    }

    fn send(&mut self, address: u8, operations: &[Operation<'_>]) -> io::Result<()> {
        let mut message = Vec::new();
        for operation in operations {
            let Operation::Write(bytes) = operation else {
                return Err(io::ErrorKind::Unsupported.into());
            };
            message.extend_from_slice(bytes);
        }
        self.select(address)?;
        // Each call is one I2C message, so the rest of a short one must not follow in a second.
        let sent = self.0.write(&message)?;
        if sent == message.len() { Ok(()) } else { Err(io::ErrorKind::WriteZero.into()) }
    }
}

impl ErrorType for Device {
    type Error = Error;
}

impl I2c for Device {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Error> {
        self.send(address, operations).map_err(Error)
    }
}

#[derive(Debug)]
pub struct Error(io::Error);

impl i2c::Error for Error {
    fn kind(&self) -> ErrorKind {
        match self.0.raw_os_error() {
            Some(libc::ENXIO) => ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address),
            Some(libc::ENODEV) => ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data),
            _ => ErrorKind::Other,
        }
    }
}
