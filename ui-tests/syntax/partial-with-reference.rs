pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = d1.b d1.c _ _;
    }
    partial <&d1>;
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.d1().set(7);
}
