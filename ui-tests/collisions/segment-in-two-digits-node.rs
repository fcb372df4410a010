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
    seg_2b: t1 { segment = <0 2>; };
    seg_2c: t2 { segment = <1 2>; };
    seg_2d: t3 { segment = <2 2>; };
    seg_2e: t4 { segment = <3 2>; };
    seg_2f: t5 { segment = <0 3>; };
    seg_2g: t6 { segment = <1 3>; };
    digit2: d2 {
        compatible = "lcd-digit";
        digit = <&seg_a &seg_2b &seg_2c &seg_2d &seg_2e &seg_2f &seg_2g>;
    };
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.digit1().set(7);
}
