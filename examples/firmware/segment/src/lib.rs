//! What the measured firmwares share: a bus with no hardware, the glasses and the workload.

#![no_std]

pub mod bus;
pub mod glass;
pub mod workload;
