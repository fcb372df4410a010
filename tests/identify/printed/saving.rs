pcf8576::lcd_layout! {
    /// The glass, as mapped by `identify`.
    pub struct Panel;

    chip pcf8576 {
        reg = <0x38>;
        sub-address = <0>;
        backplane-mux = <4>;
        lcd-bias = "1_3";
        powersave-mode;

        //    BP0    BP1  BP2  BP3
        S0  = alarm  _    _    _;
    }
}
