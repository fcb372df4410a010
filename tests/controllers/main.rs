//! The controllers against what other people's firmware sends, and `ThreeWire` against its chips.
//!
//! The properties that every driver has are in `tests/driver`.

mod real;
mod three_wire;
