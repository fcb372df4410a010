//! The chips, each written from its data sheet.
//!
//! Nothing here comes from the drivers, so that a misreading in one shows up against the other.

pub mod pcf8576;
