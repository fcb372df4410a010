//! The words through which a firmware talks to the harness, which compiles this file too.
//!
//! They are offsets from [`BASE`], where QEMU's micro:bit has no device. QEMU logs each access
//! there between the instructions, so one log says what a firmware did and what that cost.

/// The start of the nRF51's peripherals.
pub const BASE: u32 = 0x4000_0000;

/// Takes each byte of a message, after its address on I2C.
pub const BUS_DATA: u32 = 0x4000;
/// Reading it ends the message, and gives 0 for success.
pub const BUS_STATUS: u32 = 0x4004;
/// A write says that the glass should show the next frame by now.
pub const FRAME: u32 = 0x4008;
/// Takes a figure that only the firmware knows.
pub const REPORT: u32 = 0x400C;
/// A write starts a measurement.
pub const START: u32 = 0x4010;
/// A write ends it.
pub const STOP: u32 = 0x4014;
/// Takes the bytes of stack that the last measurement used.
pub const STACK: u32 = 0x4018;
/// Takes the microseconds that a delay would last.
pub const WAIT: u32 = 0x401C;
/// Each takes the level of one pin of a three-wire bus.
pub const CS: u32 = 0x4020;
pub const WR: u32 = 0x4024;
pub const DATA: u32 = 0x4028;
