//! The buses between a driver and the simulated chips.

pub mod error;
pub mod i2c;
