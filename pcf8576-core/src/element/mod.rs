//! The handles that a frame's accessors return: some of the frame's bytes, and a wiring table.

mod bar;
pub mod catalog;
mod choice;
mod digit;
mod format;
mod number;
mod sign;
mod text;

pub use bar::{Bar, bar};
pub use choice::{Choice, Variant, choice};
pub use digit::{Digit, digit};
pub use format::{Decimals, ZeroPadded};
pub use number::{Number, number};
pub use sign::{Sign, sign};
