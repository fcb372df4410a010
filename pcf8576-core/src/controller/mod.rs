//! The bus side: a folder for each controller, and what they share. Nothing here knows an element.
//!
//! The macro cuts the frame into `Run`s. A driver's `Planner` knows what the chips have, and finds
//! what a run has to send. A controller's `Protocol` spells that as bytes. Neither does any I/O:
//! that is left to `methods`, which has the order of the messages once for all drivers.

pub mod bu979x;
mod changes;
pub mod chip;
pub mod generic;
pub mod ht162x;
mod methods;
pub mod pcf8576;
mod planner;
pub mod protocol;
pub mod run;
pub mod state;
