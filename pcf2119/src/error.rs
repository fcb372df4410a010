//! What a call can fail with.

use core::fmt;

/// Why a call failed. `E` is the error of the I2C bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The bus failed, and any part of the call may have taken effect. The next call configures the
    /// chip again, with any setting that this one made, and starts from the first cell.
    Bus(E),
    /// The position, or part of the bar, is off the display. Nothing was sent.
    OffDisplay,
    /// The glyphs do not fit in the controller's slots. Nothing was sent.
    NoSuchSlot,
    /// The `Display` of a value in `write!` failed. The text before it was printed.
    Format,
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "I2C bus error: {error:?}"),
            Self::OffDisplay => f.write_str("the position is off the display"),
            Self::NoSuchSlot => f.write_str("the controller has no such glyph slot"),
            Self::Format => f.write_str("a value could not be formatted"),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}
