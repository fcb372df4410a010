pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = NC NC bat1 heating;
    }
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
