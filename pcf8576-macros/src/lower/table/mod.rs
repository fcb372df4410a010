//! The table form.

mod cells;
mod chip;
mod digit;
mod grid;
mod slip;
mod suspect;

pub use self::{cells::Cells, chip::chip};
