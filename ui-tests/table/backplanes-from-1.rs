pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        backplane-mux = <3>;
        columns = S1 S2;
        BP1 = bat1 bat2;
        BP2 = bat3 heating;
        BP3 = alarm _;
    }
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
