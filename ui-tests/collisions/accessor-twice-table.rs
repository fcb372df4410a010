pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = mV MV _ _;
    }
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.mv().set(true);
}
