#![doc = include_str!("../README.md")]

mod bus;
mod controller;
mod glass;

pub use bus::error::Error;
pub use bus::i2c::{Bus, Fault, Message};
pub use controller::pcf8576::Chip;
pub use glass::{Glass, Picture};
