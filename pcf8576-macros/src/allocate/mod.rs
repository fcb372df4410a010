//! Where each bit lies, and each row's drawing tables.

mod digit;
mod element;
mod patch;
mod ram;
mod row;

pub use element::{Table, Tables};
pub use ram::Ram;
pub use row::{DigitTable, Fonts, Repertoire, RowDigit, RowTable, SymbolTable};
