pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = bat1 bat2 bat3 heating;
        columns = BP3 BP2 BP1 BP0;
    }
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
