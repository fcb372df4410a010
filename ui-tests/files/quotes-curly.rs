pcf8576::lcd_layout! {
    struct Panel;

    #include "quotes-curly.overlay"
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
