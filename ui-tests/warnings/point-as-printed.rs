#![deny(warnings)]

pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = d1.d   d1.e  d1.g  d1.f;
        S1 = DP2    d1.c  d1.b  d1.a;
    }
}

fn main() {
    let _ = Panel::BLANK;
}
