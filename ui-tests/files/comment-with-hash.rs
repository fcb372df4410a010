pcf8576::lcd_layout! {
    struct Panel;

    #include "comment-with-hash.lcd"
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
