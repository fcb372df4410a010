pcf8576::lcd_layout! {
    struct Panel;

    seg_a: s1 { segment = <0 0>; };
    digit1: d1 { compatible = "lcd-digit"; };
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.digit1().set(7);
}
