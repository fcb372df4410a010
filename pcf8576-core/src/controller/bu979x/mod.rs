//! ROHM's BU9796 and BU9792, on I2C.

mod driver;
mod protocol;

pub use driver::Bu979x;
#[cfg(feature = "async")]
pub use driver::Bu979xAsync;
pub use protocol::mode_command;
