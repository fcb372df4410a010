pcf8576::lcd_layout! {
    struct Panel;

    lcd1 {
        compatible = "nxp,pcf8576";
        lcd = <&glass1>;
        backplane-mux = <4>;
    };
    lcd2 {
        compatible = "nxp,pcf8576";
        lcd = <&glass2>;
        sub-address = <1>;
        backplane-mux = <2>;
    };
    glass1: glass1 {
        compatible = "lcd-lowsegment";
        s1 { segment = <0 0>; };
    };
    glass2: glass2 {
        compatible = "lcd-lowsegment";
        s1 { segment = <0 0>; };
    };
}

fn main() {}
