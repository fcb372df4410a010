#![deny(warnings)]

pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = D1 E1 G1 F1;
        S1 = _  C1 B1 A1;
    }
}

fn main() {
    let _ = Panel::BLANK;
}
