//! The handles that a frame's accessors return: the frame's bytes, and a table from the macro.
//!
//! Their methods are always inlined, and are little more than a call into `draw`. Each passes on just
//! the part of the table that it needs, so the linker drops the rest: a number links no font.

mod bar;
pub mod catalog;
mod choice;
mod digit;
mod format;
mod member;
mod number;
mod show;
mod sign;
mod text;
mod time;
mod value;

pub use bar::{Bar, Between, bar};
pub use choice::{Choice, Variant, choice};
pub use digit::{Digit, digit};
pub use format::{Decimals, DecimalsUpTo, ZeroPadded};
pub use member::Member;
pub use number::{Number, number};
pub use sign::{Sign, sign};
pub use text::Text;
pub use time::Time;
pub use value::{Integer, Value};
