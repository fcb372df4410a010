//! A simulated PCF8576, to test and see screen code without hardware.

mod bus;
mod chip;
mod error;
mod i2c;
mod wire;

pub use bus::Bus;
pub use chip::Chip;
pub use error::Error;
pub use wire::{Fault, Message};
