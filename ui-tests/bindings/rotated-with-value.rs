pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = d1.d   d1.e  d1.g  d1.f;
        S1 = d1.dp  d1.c  d1.b  d1.a;
    }
    n: number {
        compatible = "lcd-number";
        rotated = <180>;
        first { number = <&d1>; };
    };
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.n().set(1);
}
