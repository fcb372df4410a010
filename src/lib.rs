//! Segment LCDs on the NXP PCF8576 family.

#![no_std]

pub use pcf8576_core::*;
