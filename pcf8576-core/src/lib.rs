//! The run-time half of `pcf8576`: elements, fonts, numbers, the write planner and the drivers.
//!
//! Depend on `pcf8576`, which re-exports all of this beside the `lcd_layout!` macro.

#![no_std]

mod controller;
mod decimal;
mod draw;
mod element;
mod font;
mod frame;
mod layout;

pub use controller::bu979x::Bu979x;
pub use controller::chip::Bias;
pub use controller::generic::{backplane_mask, pin_mask, set_electrode};
pub use controller::ht162x::{Ht162x, ThreeWire, ThreeWireError};
pub use controller::pcf8576::mode::DriveMode;
pub use controller::pcf8576::part::{Part, Sa0};
pub use controller::pcf8576::{Pcf8576, Probe, ProbeError};
pub use controller::state::Blink;
#[cfg(feature = "async")]
pub use controller::{bu979x::Bu979xAsync, ht162x::Ht162xAsync, pcf8576::Pcf8576Async};
pub use element::catalog::{Element, ElementKind};
pub use element::{
    Bar, Between, Choice, Decimals, DecimalsUpTo, Digit, Integer, Number, Sign, Text, Time, Value,
    Variant, ZeroPadded,
};
pub use font::{NoFont, UserFont, glyph::Glyph};
pub use frame::Electrode;
pub use layout::{Banked, Layout, OneAddress};

/// What the macro, its output and the simulator need. Any release may change it.
#[doc(hidden)]
pub mod __private {
    pub use crate::__pcf8576_impl_defmt as impl_defmt;
    pub use crate::controller::chip::{Chip, Controller, DriveStrength, Power};
    pub use crate::controller::ht162x::is_at_the_end;
    pub use crate::controller::message::{Buffer, buffer_len};
    pub use crate::controller::pcf8576::{fence, is_fenced_off, reaches};
    pub use crate::controller::run::Run;
    pub use crate::controller::{driven::Driven, empty_run};
    pub use crate::decimal::F32_NUMERALS;
    pub use crate::draw::{
        CORNER, Colons, DASH, DigitTable, Lettering, Make, Patch, Pattern, Row, RowTable, SYMBOLS,
        Shows, can_draw,
    };
    pub use crate::element::catalog::Table;
    pub use crate::element::{Member, bar, choice, digit, number, sign};
    pub use crate::font::{
        DigitKind, FOURTEEN, Font, SEVEN, SIXTEEN,
        glyph::{bits_of, extra_stroke},
        piece,
    };
    pub use crate::frame::bit::{Bit, BitList, UNWIRED, byte_and_mask, put};
    pub use crate::frame::{Frame, Share, debug, lit};
    #[cfg(feature = "defmt")]
    pub use defmt;
}
