pcf8576::lcd_layout! {
    struct Panel;

    chip ht1621 {
        reg = <0x38>;
        S0 = heating _ _ _;
    }
}

fn main() {
    let _ = Panel::BLANK;
}
