pcf8576::lcd_layout! {
    struct Panel;

    a: s1 { segment = <0 0>; };
    x: s2 { segment = <1 0>; };
    y: s3 { segment = <2 0>; };
    z: s4 { segment = <3 0>; };
    d1 { compatible = "lcd-digit"; digit = <&a &a &a &a &a &a &a>; partial; colon = <&x &y &z>; };
}

fn main() {
    let _ = Panel::BLANK;
}
