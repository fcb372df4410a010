//! From a value to the decimal figure that stands for it, exactly and with no floating-point
//! arithmetic or division.
//!
//! An integer is a [`Fixed`] as it is, and a float becomes one. So one code rounds them all.

mod figure;
mod fixed;
mod float;
mod fraction;
mod word;

pub use self::{
    figure::Figure,
    fixed::Fixed,
    float::{F32_NUMERALS, Float},
    word::Word,
};
