//! The glasses. The harness compiles this file too, to read them from the simulator.

pcf8576::lcd_layout! {
    /// The benchmark's glass.
    pub struct Gauge;
    #include "../../../layouts/gauge.lcd"
}
