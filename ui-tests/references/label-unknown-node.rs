pcf8576::lcd_layout! {
    struct Panel;

    seg_1a: s1 { segment = <0 0>; };
    seg_1b: s2 { segment = <1 0>; };
    seg_1c: s3 { segment = <2 0>; };
    seg_1d: s4 { segment = <3 0>; };
    seg_1e: s5 { segment = <0 1>; };
    seg_1f: s6 { segment = <1 1>; };
    seg_1g: s7 { segment = <2 1>; };
    digit1: d1 {
        compatible = "lcd-digit";
        digit = <&seg_1z &seg_1b &seg_1c &seg_1d &seg_1e &seg_1f &seg_1g>;
    };
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.digit1().set(7);
}
