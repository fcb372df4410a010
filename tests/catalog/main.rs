//! Every ready-made glass and module, against pictures from outside this repository.
//!
//! The pictures are what other people's code or documents light, and never come from our entries.
//! None was seen on hardware. Many show 2, 4, 5 and 7 on each digit in turn, since no two strokes
//! are lit by the same ones of those four.

// No entry may warn.
#![deny(warnings)]

#[macro_use]
mod picture;

mod complete;
mod glass;
mod module;
mod own_elements;
