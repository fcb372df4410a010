//! Every budget. Sizes and counts are exact for one compiler, so a figure past one is a regression.
//! These are those of Rust 1.95, with 5% or more to spare, and they hold for `cargo-m0`'s other
//! toolchain too. At "z", the flash of the products and of `benchmark` is held closer, to their
//! targets. The gauge's is twice that by hand.

/// Flash, instructions a frame and stack, at `opt-level` "z", "s" and 3.
type Levels = [[usize; 3]; 3];

/// For each case: RAM, bus bytes a frame, and what depends on the level.
#[rustfmt::skip]
pub const CASES: &[(&str, usize, f64, Levels)] = &[
    ("product-gauge",       27, 11.21, [[ 4240, 1370,  448], [ 4440, 1310,  432], [ 6630, 1110,  536]]),
    ("product-thermometer", 21, 12.12, [[ 3000, 1790,  464], [ 3350, 1720,  504], [ 5100, 1670,  616]]),
    ("product-meter",       29, 13.78, [[ 5000, 1880,  440], [ 5620, 1710,  464], [ 8970, 1440,  536]]),
    ("returned",            27, 10.85, [[ 1450,  950,  176], [ 1510,  980,  216], [ 2190,  960,  288]]),
    ("three-flushes",       27, 10.85, [[  820, 1150,  152], [ 1010, 1160,  136], [ 1780, 1310,  240]]),
    ("benchmark",           27,  9.86, [[ 1200, 1730,  208], [ 1470, 1650,  232], [ 2360, 1660,  304]]),
    ("benchmark-irregular", 27,  9.76, [[ 1490, 1730,  208], [ 1710, 1650,  232], [ 2590, 1660,  304]]),
    ("gauge",               27, 10.85, [[  780,  860,  128], [  870,  910,  128], [ 1530,  890,  216]]),
    ("temp-humidity",       17,  6.99, [[  740,  510,  120], [  820,  570,  120], [ 1250,  310,  184]]),
    ("tesla",               11,  7.69, [[  800,  550,  112], [  880,  560,  112], [ 1160,  330,  152]]),
    ("mjwsd05",             37,  6.84, [[  950,  750,  160], [  990,  800,  152], [ 1880,  460,  280]]),
    ("vim878",              41, 23.02, [[ 1040, 1220,  168], [ 1120, 1210,  160], [ 2070, 1180,  296]]),
    ("mux3",                17, 11.14, [[  760,  790,  120], [  850,  820,  128], [ 1210,  820,  168]]),
    ("mux3-dense",          15, 14.12, [[  920, 1250,  152], [  980, 1260,  144], [ 1370, 1060,  152]]),
    ("sixteen",             33, 19.01, [[ 1010, 1110,  152], [ 1080, 1120,  144], [ 1700, 1130,  248]]),
    ("two-chips",           47, 12.27, [[ 1110,  940,  184], [ 1210, 1020,  168], [ 2280,  870,  240]]),
    ("mux2",                 9,  6.75, [[  760,  440,  104], [  840,  470,  112], [ 1050,  270,  120]]),
    ("vim878-text",         41, 23.21, [[ 1610, 3860,  176], [ 1640, 3550,  168], [ 2970, 2620,  312]]),
    ("signs",               27,  3.64, [[  400,  250,  120], [  440,  320,  128], [  890,  170,  168]]),
    ("clock",                9,  6.93, [[  780,  510,  120], [  900,  600,  176], [  970,  290,  136]]),
    ("suffix",              17,  6.44, [[ 1850, 1200,  296], [ 1450,  930,  208], [ 1990,  740,  200]]),
    ("integer-fmt",         41, 23.02, [[ 3760, 4980,  464], [ 3800, 4590,  480], [ 5620, 3560,  616]]),
    ("float-fmt",           17,  6.09, [[18950, 4750, 2640], [18980, 4310, 2664], [26470, 3770, 2728]]),
    ("pdc6x1",              13,  8.05, [[  820,  810,  128], [  900,  820,  128], [ 1710,  580,  160]]),
    ("pdc6x1-pins",         13,  8.05, [[  820, 1620,  144], [  990, 1490,  160], [ 2830,  920,  168]]),
    ("featherwing",         13,  7.57, [[  890,  750,  120], [  900,  720,  112], [ 1120,  710,  128]]),
];

/// The cases that may link `memcpy`: `core::fmt` calls it for a float, and rustc to return a frame.
pub const WITH_MEMCPY: [&str; 2] = ["float-fmt", "returned"];

/// Code and constants in flash, and constants in RAM, on an ATmega328P.
pub const AVR: [(&str, usize, usize); 2] = [("product-gauge", 8920, 710), ("gauge", 1640, 120)];

/// The flash that the watch takes on both its glasses, over what it takes on one.
pub const SECOND_GLASS: usize = 2020;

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
