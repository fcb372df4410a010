//! The drivers, against the data sheet and the simulated chip.

mod bytes;
mod data_sheet;
mod history;
mod methods;
mod panel;
mod panels;
mod probe;
mod recovery;
mod shared_bus;
mod wire;
