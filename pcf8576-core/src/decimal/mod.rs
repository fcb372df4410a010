//! From a value to the decimal figure that stands for it, exactly and with no floating-point
//! arithmetic or division.

mod exact;
mod figure;
mod float;
mod fraction;
mod integer;
mod word;

pub use self::{
    figure::{Decimal, Figure, Room},
    float::{NarrowFloat, WideFloat},
    integer::{Fixed, time},
    word::Word,
};
