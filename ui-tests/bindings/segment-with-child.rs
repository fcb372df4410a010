pcf8576::lcd_layout! {
    struct Panel;

    seg_a: s1 {
        segment = <0 0>;
        seg_b: s2 { segment = <1 0>; };
    };
    signs {
        compatible = "lcd-sign";
        heating: sign1 { sign = <&seg_b>; };
    };
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
