pcf8576::lcd_layout! {
    struct Panel;

    lcd1 {
        compatible = "nxp,pcf8576";
        lcd = <&glass1>;
    };
    lcd2 {
        compatible = "nxp,pcf8576";
        lcd = <&glass2>;
        sub-address = <1>;
        lcd-bias = "1_2";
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
