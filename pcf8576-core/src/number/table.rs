//! What the macro says about a number.

use super::{packed::Packed, wired::Wired};
use crate::{font::Fonts, frame::bit::Bit, wiring::DigitWiring};

/// A row of digits.
///
/// Only methods that are always inlined read these fields, and they hand on just the ones that
/// they need. That is how the linker comes to drop the tables and fonts of calls never made.
#[derive(Debug)]
#[doc(hidden)]
pub struct NumberWiring {
    /// Left to right.
    pub digits: &'static [DigitWiring],
    pub minus: &'static [Bit],
    pub fonts: &'static Fonts,
    /// What draws numbers on them.
    pub row: RowWiring,
    /// The colons, which a packed row leaves out.
    pub colons: &'static [Bit],
}

/// `Packed` is the quicker, where the wiring is regular enough.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub enum RowWiring {
    Packed(&'static Packed),
    Wired(&'static Wired),
}
