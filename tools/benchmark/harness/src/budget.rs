//! Every budget. Sizes and counts are exact for one compiler, so a figure past one is a regression.
//! These have room for both toolchains of `cargo-m0`: Rust 1.95, and Debian's 1.96.

// The benchmark, with the layout in either form.
pub const FLASH: usize = 950;
pub const RAM: usize = 28;
pub const INSTRUCTIONS: usize = 1230;
pub const BUS_BYTES: f64 = 9.86;

/// For each case, its flash and its instructions a frame, at `opt-level` "z", "s" and 3.
#[rustfmt::skip]
pub const CASES: &[(&str, [[usize; 2]; 3])] = &[
    ("gauge",          [[ 690,  790], [1300,  780], [2870,  740]]),
    ("temp-humidity",  [[ 720,  500], [1340,  530], [2240,  550]]),
    ("tesla",          [[ 760,  500], [1360,  530], [1990,  470]]),
    ("mjwsd05",        [[2150, 2150], [2120, 2000], [4260, 2290]]),
    ("vim878",         [[2320, 15940], [2310, 13160], [5330, 13090]]),
    ("mux3",           [[2250, 17160], [2250, 13820], [4070, 13320]]),
    ("mux3-dense",     [[ 850, 3270], [ 850, 2660], [2460, 2490]]),
    ("sixteen",        [[2350, 16100], [2340, 13270], [4860, 13090]]),
    ("two-chips",      [[2280, 2150], [2280, 2050], [2420, 2030]]),
    ("mux2",           [[1920, 1240], [1910, 1200], [2640, 1220]]),
    ("vim878-text",    [[1940, 8150], [2370, 7360], [4840, 7290]]),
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
