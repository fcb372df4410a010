pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        backplane-mux = <1>;
        columns = S0 S1;
        BP0 = bat1 bat2;
        BP0 = bat3 heating;
    }
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
