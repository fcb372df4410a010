//! A 2 × 16 module on an I2C bus, for the tests and the demo.
//!
//! It is written from NXP's PCF2119x data sheet (rev. 12), whose tables the comments cite, and
//! shares nothing with the driver. It is stricter than the chip: it panics at whatever the data
//! sheet forbids or leaves undefined.

#![allow(dead_code, reason = "the tests and the demo each use a part")]

pub mod bus;
pub mod charts;
pub mod chip;
pub mod glass;
