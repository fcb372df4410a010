pcf8576::lcd_layout! {
    struct Panel;

    chip bu9796 {
        backplane-mux = <2>;
        S0 = heating _ _ _;
    }
}

fn main() {
    let _ = Panel::BLANK;
}
