//! The bus side. The planner decides every byte and does no I/O; each driver is a loop over it.

#[cfg(feature = "async")]
mod asynchronous;
mod blocking;
mod command;
mod fence;
pub mod mode;
pub mod part;
mod plan;
mod planner;
mod probe;
mod run;
mod stage;
mod state;
mod write;

#[cfg(feature = "async")]
pub use asynchronous::Pcf8576Async;
pub use blocking::Pcf8576;
pub use command::Blink;
pub use fence::is_fenced_off;
pub use probe::{Probe, ProbeError};
pub use run::{Run, buffer_len};
