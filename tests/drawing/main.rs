//! What each call draws, read from the simulated chips' electrodes.
//!
//! The tests read the pin tables themselves, and work out what to expect in decimal strings, so
//! they share nothing with the macro or the core.

mod bars;
mod bench;
mod cases;
mod check;
mod digits;
mod frames;
mod layouts;
mod oracle;
mod properties;
mod row;
mod signs;
mod table;
mod text;
mod values;
