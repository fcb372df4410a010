//! The drivers, against the data sheet and the simulated chip.

mod bytes;
mod data_sheet;
mod drivers;
mod history;
mod mask;
mod methods;
mod other_panels;
mod panel;
mod panels;
mod probe;
mod recovery;
mod shared_bus;
mod sleep;
mod socket;
mod wire;
mod wish;
