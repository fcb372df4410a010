//! Where each bit lies, and each row's drawing tables.

mod ram;

pub use ram::Ram;
