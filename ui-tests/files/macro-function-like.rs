pcf8576::lcd_layout! {
    struct Panel;

    #include "macro-function-like.overlay"
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
