//! Holtek's HT1621 and HT1622, and Titan's TM1621, on three wires.

mod driver;
mod protocol;
mod three_wire;

pub use driver::Ht162x;
#[cfg(feature = "async")]
pub use driver::Ht162xAsync;
pub use protocol::{is_at_the_end, mode_command};
pub use three_wire::{ThreeWire, ThreeWireError};
