pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S40 = heating _ _ _;
    }
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
