pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        reg = <0x38>;
        reg = <0x39>;
        S0 = bat1 bat2 bat3 heating;
    }
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
