pcf8576::lcd_layout! {
    struct Panel;

    seg_a: s1 { segment = <0 0>; };
    seg_b: s2 { segment = <1 0>; };
    seg_c: s3 { segment = <2 0>; };
    seg_d: s4 { segment = <3 0>; };
    seg_e: s5 { segment = <0 1>; };
    seg_f: s6 { segment = <1 1>; };
    seg_g: s7 { segment = <2 1>; };
    digit1: d1 {
        compatible = "lcd-digit";
        digit = <&seg_a &seg_b &seg_c &seg_d &seg_e &seg_f &seg_g>;
    };
    reading: reading {
        compatible = "lcd-number";
        n1 { number = <&digit1>; };
        n2 { number = <&seg_a>; };
    };
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.reading().set(7);
}
