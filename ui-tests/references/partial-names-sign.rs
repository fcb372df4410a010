pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = bat1 bat2 bat3 heating;
    }
    partial heating;
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
