//! Why a transfer failed.

use std::fmt;

use embedded_hal::i2c::{ErrorKind, NoAcknowledgeSource};

/// Why a transfer on a simulated [`Bus`](crate::Bus) failed.
///
/// The simulator is stricter than the chip: it also refuses what works only on some hardware.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// No chip has this address, or the transfer was a read, which these chips do not answer.
    AddressNack,
    /// No chip stored a data byte: the sub-address is wrong, or the byte ran past the last pin.
    DataNack,
    /// The fault asked for with [`Bus::fail_after`](crate::Bus::fail_after).
    Injected,
    /// A blocking transfer began in the middle of an async one.
    Busy,
    /// Refused: a write of no bytes, which hangs some I2C peripherals.
    EmptyWrite,
    /// Refused: a transaction of several writes. Some HALs restart between them, and the chip then
    /// takes display data for commands.
    SplitWrite,
    /// Refused: display data while the data pointer is undefined, because a transfer was cut short
    /// or the pointer was loaded with a pin that the chip lacks.
    UnknownPointer,
    /// Refused: a command that the data sheet of an HT162x or BU979x does not define.
    UndefinedCommand,
    /// Refused: a read on the three-wire bus, which has no RD line.
    Read,
    /// An edge of a [`Pin`](crate::Pin) broke this limit of the data sheet.
    Timing(&'static str),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::AddressNack => "no chip acknowledged the address",
            Self::DataNack => "no chip acknowledged the display data",
            Self::Injected => "injected bus fault",
            Self::Busy => "another transfer is under way",
            Self::EmptyWrite => "refused an empty write, which hangs some I2C peripherals",
            Self::SplitWrite => "refused adjacent writes, between which some HALs restart",
            Self::UnknownPointer => "refused display data while the data pointer is undefined",
            Self::UndefinedCommand => "refused a command that the data sheet does not define",
            Self::Read => "refused a read on a bus that can only write",
            Self::Timing(limit) => limit,
        })
    }
}

impl std::error::Error for Error {}

impl embedded_hal::i2c::Error for Error {
    fn kind(&self) -> ErrorKind {
        match self {
            Self::AddressNack => ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address),
            Self::DataNack => ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data),
            Self::Injected => ErrorKind::Bus,
            Self::Busy => ErrorKind::ArbitrationLoss,
            _ => ErrorKind::Other,
        }
    }
}

impl embedded_hal::spi::Error for Error {
    fn kind(&self) -> embedded_hal::spi::ErrorKind {
        embedded_hal::spi::ErrorKind::Other
    }
}

impl embedded_hal::digital::Error for Error {
    fn kind(&self) -> embedded_hal::digital::ErrorKind {
        embedded_hal::digital::ErrorKind::Other
    }
}
