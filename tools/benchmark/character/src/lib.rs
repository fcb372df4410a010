//! What the measured firmwares share: a board with no hardware, the calls, and their arguments.

#![no_std]

pub mod board;
pub mod calls;
pub mod input;
