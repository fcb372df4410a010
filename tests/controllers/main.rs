//! The controllers against their data sheets' bytes and what other people's firmware sends, and
//! `ThreeWire` against its chips.
//!
//! The properties that every driver has are in `tests/driver`.

mod bu979x;
mod ht162x;
mod real;
mod three_wire;
