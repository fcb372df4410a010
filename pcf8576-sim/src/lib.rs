//! A simulated PCF8576 and segment LCD, to test and see screen code without hardware.
//!
//! Give the driver a [`Bus`] in place of the board's I2C, then look at the [`Glass`]:
//!
//! ```
//! use pcf8576::Pcf8576;
//! use pcf8576_sim::Bus;
//!
//! pcf8576::lcd_layout! {
//!     struct Thermostat;
//!
//!     chip pcf8576 {
//!         S0 = d1.d   d1.e  d1.g  d1.f;
//!         S1 = d1.dp  d1.c  d1.b  d1.a;
//!         S2 = d2.d   d2.e  d2.g  d2.f;
//!         S3 = heat   d2.c  d2.b  d2.a;
//!     }
//!
//!     number temperature = <&d1 &d2>;
//! }
//!
//! let bus = Bus::for_layout::<Thermostat>();
//! let mut lcd = Pcf8576::new(bus.clone());
//!
//! let mut frame = Thermostat::BLANK;
//! frame.temperature().set(4.5);
//! lcd.flush(&frame)?;
//!
//! let glass = bus.glass::<Thermostat>();
//! assert_eq!(glass.text("temperature"), "4.5");
//! assert!(!glass.is_on("heat"));
//! # Ok::<(), pcf8576_sim::Error>(())
//! ```
//!
//! What the glass shows is always read from the simulated chips, never from a frame. The model of
//! the [`Chip`] follows NXP's data sheet, and has not been compared with real hardware.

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
