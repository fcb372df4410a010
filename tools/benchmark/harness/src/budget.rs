//! Every budget. Sizes and counts are exact for one compiler, so a figure past one is a regression.
//! These are those of Rust 1.95, with 5% or more to spare for `cargo-m0`'s other toolchain.
//! The products' flash at "z" is held closer, to its targets: for the gauge, twice that by hand.

/// Flash, instructions a frame and stack, at `opt-level` "z", "s" and 3.
type Levels = [[usize; 3]; 3];

/// For each case: RAM, bus bytes a frame, and what depends on the level.
#[rustfmt::skip]
pub const CASES: &[(&str, usize, f64, Levels)] = &[
    ("product-gauge",       27, 11.21, [[ 4240, 1390,  440], [ 4530, 1330,  448], [ 6820, 1130,  544]]),
    ("product-thermometer", 21, 12.12, [[ 3000, 1730,  456], [ 3320, 1690,  496], [ 4780, 1580,  600]]),
    ("product-meter",       29, 13.78, [[ 5000, 1880,  440], [ 5590, 1710,  456], [ 8960, 1440,  536]]),
    ("returned",            27, 10.85, [[ 1470, 1040,  184], [ 1530, 1020,  216], [ 2210,  990,  288]]),
    ("three-flushes",       27, 10.85, [[  840, 1240,  160], [ 1020, 1190,  136], [ 1780, 1330,  240]]),
    ("benchmark",           27,  9.86, [[ 1380, 1880,  216], [ 1610, 1810,  240], [ 2510, 1810,  320]]),
    ("benchmark-irregular", 27,  9.76, [[ 1610, 1880,  216], [ 1840, 1810,  240], [ 2740, 1810,  320]]),
    ("gauge",               27, 10.85, [[  820,  950,  128], [  870,  950,  128], [ 1540,  920,  216]]),
    ("temp-humidity",       17,  6.99, [[  740,  510,  120], [  820,  570,  120], [ 1250,  310,  184]]),
    ("tesla",               11,  7.69, [[  800,  550,  112], [  880,  560,  112], [ 1160,  330,  152]]),
    ("mjwsd05",             37,  6.84, [[  950,  750,  144], [  990,  800,  152], [ 1880,  460,  280]]),
    ("vim878",              41, 23.02, [[ 1040, 1220,  152], [ 1120, 1210,  160], [ 2070, 1180,  296]]),
    ("mux3",                17, 11.14, [[  760,  790,  120], [  850,  820,  128], [ 1210,  820,  168]]),
    ("mux3-dense",          15, 14.12, [[  920, 1250,  152], [  980, 1260,  144], [ 1370, 1060,  152]]),
    ("sixteen",             33, 19.01, [[ 1010, 1110,  136], [ 1080, 1120,  144], [ 1700, 1130,  248]]),
    ("two-chips",           47, 12.27, [[ 1140, 1030,  168], [ 1210, 1050,  168], [ 2290,  910,  240]]),
    ("mux2",                 9,  6.75, [[  800,  500,  112], [  850,  490,  112], [ 1050,  270,  120]]),
    ("vim878-text",         41, 23.21, [[ 1610, 3860,  168], [ 1640, 3550,  176], [ 2970, 2620,  320]]),
    ("signs",               27,  3.64, [[  400,  250,  120], [  440,  320,  128], [  890,  170,  168]]),
    ("clock",                9,  6.93, [[  810,  550,  120], [  990,  650,  184], [  970,  290,  136]]),
    ("suffix",              17,  6.44, [[ 1850, 1200,  296], [ 1450,  930,  208], [ 1990,  740,  200]]),
    ("integer-fmt",         41, 23.02, [[ 3760, 4920,  464], [ 3800, 4590,  480], [ 5620, 3560,  616]]),
    ("float-fmt",           17,  6.09, [[18950, 4230, 2640], [18980, 4140, 2664], [26470, 3770, 2728]]),
    ("pdc6x1",              13,  8.05, [[  820,  810,  128], [  900,  820,  128], [ 1710,  580,  160]]),
    ("pdc6x1-pins",         13,  8.05, [[  820, 1620,  144], [  990, 1490,  160], [ 2830,  920,  168]]),
    ("featherwing",         13,  7.57, [[  890,  750,  120], [  900,  720,  112], [ 1120,  710,  128]]),
];

/// The cases that may link `memcpy`: `core::fmt` calls it for a float, and rustc to return a frame.
pub const WITH_MEMCPY: [&str; 2] = ["float-fmt", "returned"];

/// Code and constants in flash, and constants in RAM, on an ATmega328P.
pub const AVR: [(&str, usize, usize); 2] = [("product-gauge", 9010, 710), ("gauge", 1730, 120)];

/// The flash that the watch takes on both its glasses, over what it takes on one.
pub const SECOND_GLASS: usize = 1910;

/// The stack of a flush, on 1 to 16 chips.
pub const FLUSH_STACK: usize = 160;
/// What a chip adds to a flush from 8 to 16 chips, over what it adds from 2 to 4.
pub const CASCADE_GROWTH: f64 = 1.05;

pub mod pcf2119 {
    pub const TEXT_FLASH: usize = 748;
    pub const BAR_FLASH: usize = 1136;
    pub const CHECKED_FLASH: usize = 860;
    pub const SCREEN_FLASH: usize = 2440;
    pub const FORMAT_FLASH: usize = 3600;
    pub const RAM: usize = 267;
    pub const DRIVER_RAM: usize = 48;
    pub const START_US: usize = 5000;
    pub const PRINT_US: usize = 1100;
    pub const BAR_US: usize = 1390;
    pub const FIRST_BAR_US: usize = 8000;
    pub const START_INSTRUCTIONS: usize = 820;
    pub const PRINT_INSTRUCTIONS: usize = 870;
    pub const BAR_INSTRUCTIONS: usize = 1050;
}
