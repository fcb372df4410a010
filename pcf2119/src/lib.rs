#![doc = include_str!("../README.md")]
#![no_std]

// A call goes from a driver (`blocking`, `asynch`) to the `planner`, which with `text` and `bar`
// holds all the logic and knows no bus. That asks a `controller` for the bytes, and `output` gathers
// them into messages.

#[cfg(feature = "async")]
mod asynch;
mod bar;
mod blocking;
mod config;
mod controller;
mod error;
mod glyph;
mod mode;
mod output;
mod planner;
#[cfg(feature = "async")]
mod replay;
pub mod rom;
mod text;
mod wiring;

#[cfg(feature = "async")]
pub use asynch::Pcf2119Async;
pub use blocking::Pcf2119;
pub use config::Config;
pub use controller::Controller;
pub use error::Error;
pub use glyph::Glyph;
pub use mode::{Cursor, Direction};
pub use output::Output;
pub use wiring::{Multiplier, Orientation, Sa0, Supply, TemperatureCoefficient};
