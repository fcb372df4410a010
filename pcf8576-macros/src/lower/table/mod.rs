//! The table form.

mod cells;
mod digit;
mod grid;
mod slip;

pub use cells::Cells;
pub use digit::part_name;
pub use grid::implied_mode;
