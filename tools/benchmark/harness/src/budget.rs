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
    ("gauge",          [[ 690,  790], [1320,  780], [1670,  740]]),
    ("temp-humidity",  [[ 730,  500], [1350,  540], [1040,  550]]),
    ("tesla",          [[ 770,  510], [1380,  540], [ 780,  480]]),
    ("mjwsd05",        [[2160, 2150], [2130, 2000], [3060, 2290]]),
    ("vim878",         [[2320, 15940], [2320, 13170], [4120, 13090]]),
    ("mux3",           [[2260, 17160], [2270, 13830], [2870, 13320]]),
    ("mux3-dense",     [[ 850, 3270], [ 860, 2660], [1260, 2490]]),
    ("sixteen",        [[2360, 16100], [2360, 13270], [3650, 13090]]),
    ("two-chips",      [[2130, 1980], [2130, 1880], [1170, 1900]]),
    ("mux2",           [[1930, 1250], [1930, 1210], [1440, 1220]]),
    ("vim878-text",    [[1950, 8150], [2380, 7370], [2560, 7300]]),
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
