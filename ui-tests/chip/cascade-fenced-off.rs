pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S31 = bat1 bat2 heating;
    }
    chip pcf8562 {
        sub-address = <1>;
        S0 = alarm _ _;
    }
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
