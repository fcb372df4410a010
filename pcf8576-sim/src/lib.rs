#![doc = include_str!("../README.md")]

mod bus;
mod controller;
mod error;
mod glass;

pub use bus::{Bus, Delay, Fault, Message, Pin, Spi};
pub use controller::{Chip, Reading};
pub use error::Error;
pub use glass::{Glass, Picture};
