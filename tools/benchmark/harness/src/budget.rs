//! Every budget. Sizes and counts are exact for one compiler, so a figure past one is a regression.
//! These have room for both toolchains of `cargo-m0`: Rust 1.95, and Debian's 1.96.

/// Flash, instructions a frame and stack, at `opt-level` "z", "s" and 3.
type Levels = [[usize; 3]; 3];

/// For each case: RAM, bus bytes a frame, and what depends on the level.
#[rustfmt::skip]
pub const CASES: &[(&str, usize, f64, Levels)] = &[
("benchmark",0,0.0,[[0;3];3]),
("benchmark-irregular",0,0.0,[[0;3];3]),
("signs",0,0.0,[[0;3];3]),
("integer-fmt",0,0.0,[[0;3];3]),
("gauge",0,0.0,[[0;3];3]),
("temp-humidity",0,0.0,[[0;3];3]),
("tesla",0,0.0,[[0;3];3]),
("mjwsd05",0,0.0,[[0;3];3]),
("vim878",0,0.0,[[0;3];3]),
("mux3",0,0.0,[[0;3];3]),
("mux3-dense",0,0.0,[[0;3];3]),
("sixteen",0,0.0,[[0;3];3]),
("two-chips",0,0.0,[[0;3];3]),
("mux2",0,0.0,[[0;3];3]),
("vim878-text",0,0.0,[[0;3];3]),
("clock",0,0.0,[[0;3];3]),
("suffix",0,0.0,[[0;3];3]),
("float-fmt",0,0.0,[[0;3];3]),
("pdc6x1",0,0.0,[[0;3];3]),
("pdc6x1-pins",0,0.0,[[0;3];3]),
("featherwing",0,0.0,[[0;3];3]),
];

/// The stack of a flush, on 1 to 16 chips.
pub const FLUSH_STACK: usize = 152;
/// What a chip adds to a flush from 8 to 16 chips, over what it adds from 2 to 4.
pub const CASCADE_GROWTH: f64 = 1.05;

pub mod pcf2119 {
    pub const TEXT_FLASH: usize = 748;
    pub const BAR_FLASH: usize = 1136;
    pub const CHECKED_FLASH: usize = 860;
    pub const SCREEN_FLASH: usize = 2440;
    pub const FORMAT_FLASH: usize = 4000;
    pub const RAM: usize = 267;
    pub const DRIVER_RAM: usize = 48;
    pub const START_US: usize = 5000;
    pub const PRINT_US: usize = 1100;
    pub const BAR_US: usize = 1390;
    pub const FIRST_BAR_US: usize = 8000;
    pub const START_INSTRUCTIONS: usize = 1000;
    pub const PRINT_INSTRUCTIONS: usize = 1000;
    pub const BAR_INSTRUCTIONS: usize = 1200;
}
