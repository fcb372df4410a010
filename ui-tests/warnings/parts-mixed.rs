#![deny(warnings)]

pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 { S0 = heating; }
    chip pcf8576d { sub-address = <1>; S0 = cooling; }
}

fn main() {
    let _ = Panel::BLANK;
}
