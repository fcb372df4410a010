pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = bat1 bat2 bat3 heating;
    }
    chip pcf8576 {
        sub-address = <1>;
        lcd-bias = "1_2";
        S0 = alarm _ _ _;
    }
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
