pcf8576::lcd_layout! {
    /// The glass, as mapped by `identify`.
    pub struct Panel;

    chip pcf8562 {
        reg = <0x39>;
        sub-address = <2>;
        backplane-mux = <3>;
        lcd-bias = "1_2";

        //    BP0   BP1    BP2
        S2  = d1.b  d1.c   d1.dp;
        S9  = d2.b  d2.c   _;
        S10 = d2.a  d2.g   d2.d;
        S11 = d2.f  d2.e   low_battery;
        S30 = _     _      minus;
        S31 = _     volts  _;
    }

    partial d1;
    // Group the digits into numbers, each from left to right:
    // number value = <&d1 &d2>;
}
