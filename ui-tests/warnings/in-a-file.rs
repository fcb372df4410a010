#![deny(warnings)]

pcf8576::lcd_layout! {
    struct Panel;

    #include "in-a-file.lcd"
}

fn main() {
    let _ = Panel::BLANK;
}
