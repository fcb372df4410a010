//! What the measured firmwares share: a bus with no hardware, the glasses, and the calls.

#![no_std]

pub mod bus;
pub mod calls;
pub mod glass;
pub mod workload;
