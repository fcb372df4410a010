pcf8576::lcd_layout! {
    /// The glass, as mapped by `identify`.
    pub struct Panel;

    chip pcf8576 {
        reg = <0x38>;
        sub-address = <0>;
        backplane-mux = <4>;
        lcd-bias = "1_3";

        //    BP0             BP1    BP2        BP3
        S0  = loop            self   chip       number;
        S1  = columns         s1     bp0        partial;
        S2  = d1.a+d1.d+d1.g  d1.b   d1.dp+dot  d2.colon+d3.colon;
        S3  = d10.g1+d10.g2   d10.h  up+down    d3.a1;
        S4  = type.a          _      _          _;
    }

    partial d1;
    partial d2;
    partial d3;
    partial d10;
    partial type;
    // Group the digits into numbers, each from left to right:
    // number value = <&d1 &d2 &d3 &d10 &type>;
}
