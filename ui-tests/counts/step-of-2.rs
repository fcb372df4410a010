pcf8576::lcd_layout! {
    struct Panel;

    seg_a: s1 { segment = <0 0>; };
    seg_b: s2 { segment = <1 0>; };
    battery: battery {
        compatible = "lcd-bar";
        b1 { bar = <&seg_a &seg_b>; };
    };
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.battery().set(2);
}
