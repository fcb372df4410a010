pcf8576::lcd_layout! {
    struct Panel;

    lcd {
        compatible = "nxp,pcf8576";
        lcd = <&glas1>;
    };
    glass1: glass1 {
        compatible = "lcd-lowsegment";
        s1 { segment = <0 0>; };
    };
}

fn main() {}
