//! From a value to lit electrodes.
//!
//! `value` takes a float or an integer apart into an `Exact`, `round` picks the `Figure` that a
//! `Row` can show, and the row lights it. `Packed` is the quick row, for regular wiring, and `Wired`
//! the one for any glass. `Field` picks between them.

mod exact;
mod field;
mod fraction;
mod hex;
mod packed;
mod round;
mod row;
mod table;
mod value;
mod wired;
mod word;

pub use field::Field;
pub use packed::{MAX_PACKED_DIGITS, Packed, Patch, Room};
pub use round::{Format, Places};
pub use table::{NumberWiring, RowWiring};
pub use value::Value;
pub use wired::{MAX_DIGITS, Wired};
