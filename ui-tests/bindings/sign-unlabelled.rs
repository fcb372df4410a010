pcf8576::lcd_layout! {
    struct Panel;

    seg_a: s1 { segment = <0 0>; };
    signs {
        compatible = "lcd-sign";
        sign1 { sign = <&seg_a>; };
    };
}

fn main() {}
