pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = d1.d      d1.e  d1.g  d1.f;
        S1 = d1.colon  d1.c  d1.b  d1.a;
        S2 = d1.colon  _     _     _;
    }
}

fn main() {
    let _ = Panel::BLANK;
}
