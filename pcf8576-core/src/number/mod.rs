//! From a value to lit electrodes.
//!
//! `value` takes a float or an integer apart into an `Exact`; `round` picks the `Figure` that a row
//! can show; `spell` turns that into one symbol for each digit; and a row lights them. `Packed` is
//! the quick row, for regular wiring, and `Wired` the one for any glass. `Field` picks between them.

mod exact;
mod field;
mod packed;
mod round;
mod spell;
mod value;
mod wired;
mod word;

pub use field::Field;
pub use packed::{MAX_PACKED_DIGITS, Packed, Patch};
pub use round::Format;
pub use value::Value;
