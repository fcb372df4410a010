pcf8576::lcd_layout! {
    struct Panel;

    seg_a: s1 { segment = <0 0>; };
    battery: battery {
        compatible = "lcd-bar";
    };
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.battery().set(2);
}
