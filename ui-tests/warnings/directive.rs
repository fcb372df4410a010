#![deny(warnings)]

pcf8576::lcd_layout! {
    struct Panel;

    #include "directive.overlay"
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
