//! NXP's PCF8576 and its family, on I2C.

mod driver;
pub mod mode;
pub mod part;
mod probe;
mod protocol;
mod reach;

pub use driver::Pcf8576;
#[cfg(feature = "async")]
pub use driver::Pcf8576Async;
pub use probe::{Probe, ProbeError};
pub use protocol::mode_command;
pub use reach::{fence, is_fenced_off, reaches};
