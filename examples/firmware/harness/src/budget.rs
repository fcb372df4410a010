//! Every budget. Sizes and counts are exact for one compiler, so a figure past one is a regression.

/// The workload, with the layout in either form.
pub const BENCHMARK: Workload =
    Workload { flash: 1600.0, ram: 28.0, instructions: 1400.0, bus_bytes: 10.0 };

pub struct Workload {
    pub flash: f64,
    pub ram: f64,
    pub instructions: f64,
    pub bus_bytes: f64,
}
