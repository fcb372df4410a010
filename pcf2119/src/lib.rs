#![doc = include_str!("../README.md")]
#![no_std]

// A call goes from a driver (`blocking`, `asynchronous`) to the `planner`, which with `text` and
// `bar` holds all the logic and knows no bus. The planner asks a `controller` for the bytes, and
// `output` gathers them into messages.

#[cfg(feature = "async")]
mod asynchronous;
mod bar;
mod blocking;
mod config;
mod controller;
mod error;
mod font;
mod glyph;
mod mode;
mod module;
mod output;
mod planner;
#[cfg(feature = "async")]
mod replay;
pub mod rom;
mod text;

#[cfg(feature = "async")]
pub use asynchronous::Pcf2119Async;
pub use blocking::Pcf2119;
pub use config::Config;
pub use controller::Controller;
pub use error::Error;
pub use glyph::Glyph;
pub use mode::{Cursor, Direction};
pub use module::{Multiplier, Orientation, Sa0, Supply, TemperatureCoefficient};
pub use output::Output;
