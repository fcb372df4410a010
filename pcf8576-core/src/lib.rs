//! The run-time half of `pcf8576`: elements, fonts, numbers, the write planner and the drivers.
//!
//! Depend on `pcf8576`, which re-exports all of this beside the `lcd_layout!` macro.

#![no_std]

mod bit;
mod catalog;
mod chip;
mod driver;
mod element;
mod font;
mod glyph;
mod layout;
mod number;
mod part;
mod wiring;

pub use catalog::{Element, ElementKind};
pub use chip::{Bias, DriveMode, Electrode};
#[cfg(feature = "async")]
pub use driver::Pcf8576Async;
pub use driver::{Blink, Pcf8576, Probe, ProbeError};
pub use element::{Bar, Choice, Decimals, Digit, Number, Sign, Variant, ZeroPadded};
pub use glyph::Glyph;
pub use layout::{Banked, Layout, OneAddress};
pub use number::Value;
pub use part::{Part, Sa0};

/// What the macro, its output and the simulator need. Any release may change it.
#[doc(hidden)]
pub mod __private {
    pub use crate::__pcf8576_impl_defmt as impl_defmt;
    pub use crate::bit::{Bit, UNWIRED, byte_and_mask, put};
    pub use crate::catalog::{Wiring, element, wiring};
    pub use crate::chip::Chip;
    pub use crate::driver::is_fenced_off;
    pub use crate::element::{bar, choice, digit, number, sign};
    pub use crate::font::{FOURTEEN, Font, Fonts, SEVEN, SIXTEEN};
    pub use crate::layout::{Frame, buffer_len, debug};
    pub use crate::number::{
        MAX_DIGITS, MAX_PACKED_DIGITS, NumberWiring, Packed, Patch, Room, RowWiring, Wired,
    };
    pub use crate::wiring::{DigitWiring, Member};
    #[cfg(feature = "defmt")]
    pub use defmt;
}
