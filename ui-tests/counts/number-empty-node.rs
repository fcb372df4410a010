pcf8576::lcd_layout! {
    struct Panel;

    seg_a: s1 { segment = <0 0>; };
    reading: reading {
        compatible = "lcd-number";
    };
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.reading().set(7);
}
