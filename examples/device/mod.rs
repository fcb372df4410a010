//! A real I2C bus, for the examples that can drive a chip.

#[cfg(target_os = "linux")]
mod linux;

use std::path::Path;

use embedded_hal::i2c::{Error, ErrorKind, I2c, NoAcknowledgeSource};

/// Opens a Linux I2C device such as `/dev/i2c-1`.
#[cfg(target_os = "linux")]
pub fn open(path: &Path) -> Result<impl I2c + use<>, String> {
    linux::Device::open(path).map_err(|error| format!("cannot open {}: {error}", path.display()))
}

#[cfg(not(target_os = "linux"))]
pub fn open(path: &Path) -> Result<impl I2c + use<>, String> {
    let problem = format!("cannot open {}: I2C devices need Linux", path.display());
    Err::<pcf8576_sim::Bus, _>(problem)
}

/// What went wrong on the bus, and what to check.
pub fn explain(error: impl Error) -> String {
    const ADDRESS: &str = "the power, SDA, SCL and their pull-ups, and the address against pin SA0";
    const DATA: &str = "the sub-address against pins A0 to A2, and the part's number of pins";
    let (problem, check) = match error.kind() {
        ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address) => {
            ("no chip acknowledged the address", ADDRESS.to_owned())
        }
        ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data) => {
            ("no chip acknowledged the data", DATA.to_owned())
        }
        // Many Linux adapters report either kind of NACK as a plain I/O error.
        _ => ("the transfer failed", format!("{ADDRESS}; then {DATA}")),
    };
    format!("{problem} ({error:?})\ncheck {check}; docs/bring-up.md has more")
}
