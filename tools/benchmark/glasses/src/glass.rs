//! The glasses. The harness compiles this file too, to read them from the simulator.

use pcf8576::lcd_layout;

// Real glass.
lcd_layout! {
    pub struct Gauge;
    #include "../../../../tests/glasses/gauge_4plus6.lcd"
}
lcd_layout! {
    pub struct TempHumidity;
    #include "../../../../tests/glasses/temp_humidity.lcd"
}
lcd_layout! {
    pub struct Tesla;
    #include "../../../../tests/glasses/tesla_4dr821b.lcd"
}
lcd_layout! {
    pub struct Mjwsd05;
    #include "../../../../tests/glasses/mjwsd05_clock_thermometer.lcd"
}
lcd_layout! {
    pub struct Vim878;
    #include "../../../../tests/glasses/vim878.lcd"
}

// Made up, for the kinds of wiring that those lack.
lcd_layout! {
    pub struct Mux3;
    #include "../layouts/mux3.lcd"
}
lcd_layout! {
    pub struct Mux3Dense;
    #include "../layouts/mux3-dense.lcd"
}
lcd_layout! {
    pub struct Sixteen;
    #include "../layouts/sixteen.lcd"
}
lcd_layout! {
    pub struct TwoChips;
    #include "../layouts/two-chips.lcd"
}
lcd_layout! {
    pub struct Mux2;
    #include "../layouts/mux2.lcd"
}
lcd_layout! {
    pub struct Clock;
    #include "../../../../examples/layouts/clock.lcd"
}

// Modules with other controllers.
lcd_layout! {
    pub struct Pdc6x1;
    #include <module/pdc6x1.lcd>
}
lcd_layout! {
    pub struct FeatherWing;
    #include <module/lcd_featherwing.lcd>
}
lcd_layout! {
    pub struct FeatherWingTable;
    #include "../layouts/featherwing.lcd"
}
