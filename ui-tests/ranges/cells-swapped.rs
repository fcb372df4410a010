pcf8576::lcd_layout! {
    struct Panel;

    seg_a: s1 { segment = <12 3>; };
    signs {
        compatible = "lcd-sign";
        heating: sign1 { sign = <&seg_a>; };
    };
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
