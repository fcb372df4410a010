pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S39 = bat1 bat2 heating;
    }
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
