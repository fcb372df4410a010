pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = bat1 bat2 bat3 heating;
    }
    seg_a: s1 { segment = <3 0>; };
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
