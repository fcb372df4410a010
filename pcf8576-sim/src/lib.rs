#![doc = include_str!("../README.md")]

mod bus;
mod chip;
mod error;
mod glass;
mod i2c;
mod wire;

pub use bus::Bus;
pub use chip::Chip;
pub use error::Error;
pub use glass::{Glass, Picture};
pub use wire::{Fault, Message};
