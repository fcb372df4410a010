pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = celsius celsius _ _;
    }
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.celsius().set(true);
}
