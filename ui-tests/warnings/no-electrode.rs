#![deny(warnings)]

pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = heating NC _ COM3;
    }
}

fn main() {
    let _ = Panel::BLANK;
}
