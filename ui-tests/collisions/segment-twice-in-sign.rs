pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = deg c _ _;
    }
    sign celsius = <&deg &deg>;
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.celsius().set(true);
}
