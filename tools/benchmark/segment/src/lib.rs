//! What the measured firmwares share: the glasses, the calls and the workload.

#![no_std]

pub mod calls;
pub mod glass;
pub mod workload;
