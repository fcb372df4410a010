//! Declare a segment LCD, and drive it through an NXP PCF8576.

#![no_std]

pub use pcf8576_core::*;
pub use pcf8576_macros::lcd_layout;
