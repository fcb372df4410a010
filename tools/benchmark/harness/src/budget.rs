//! Every budget. Sizes and counts are exact for one compiler, so a figure past one is a regression.
//! These have room for both toolchains of `cargo-m0`: Rust 1.95, and Debian's 1.96.

// The benchmark, with the layout in either form.
pub const FLASH: usize = 950;
pub const RAM: usize = 28;
pub const INSTRUCTIONS: usize = 1230;
pub const BUS_BYTES: f64 = 9.86;

/// Flash and instructions a frame, at `opt-level` "z", "s" and 3.
type Levels = [[usize; 2]; 3];

/// For each case: RAM, bus bytes a frame, and what depends on the level.
#[rustfmt::skip]
pub const CASES: &[(&str, usize, f64, Levels)] = &[
("gauge",0,0.0,[[0;2];3]),
("temp-humidity",0,0.0,[[0;2];3]),
("tesla",0,0.0,[[0;2];3]),
("mjwsd05",0,0.0,[[0;2];3]),
("vim878",0,0.0,[[0;2];3]),
("mux3",0,0.0,[[0;2];3]),
("mux3-dense",0,0.0,[[0;2];3]),
("sixteen",0,0.0,[[0;2];3]),
("two-chips",0,0.0,[[0;2];3]),
("mux2",0,0.0,[[0;2];3]),
("vim878-text",0,0.0,[[0;2];3]),
("clock",0,0.0,[[0;2];3]),
("suffix",0,0.0,[[0;2];3]),
("float-fmt",0,0.0,[[0;2];3]),
("pdc6x1",0,0.0,[[0;2];3]),
("pdc6x1-pins",0,0.0,[[0;2];3]),
("featherwing",0,0.0,[[0;2];3]),
];

// Other firmwares of pcf8576.
pub const SIGNS_FLASH: usize = 370;
pub const INTEGERS_FLASH: usize = 850;
pub const TEXT_FLASH: usize = 1720;
pub const FORMAT_FLASH: usize = 3650;
pub const IRREGULAR_FLASH: usize = 1790;
pub const IRREGULAR_INSTRUCTIONS: usize = 3240;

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
