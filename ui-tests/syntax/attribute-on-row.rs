pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = heating _ _ _;
        #[cfg(feature = "fan")]
        S1 = fan _ _ _;
    }
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
    frame.fan().set(true);
}
