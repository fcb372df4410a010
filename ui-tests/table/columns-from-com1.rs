pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        columns = COM1 BP1 BP2 BP3;
        S0 = bat1 bat2 bat3 heating;
    }
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
