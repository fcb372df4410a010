pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = d1.a  d1.b  d1.c   d1.d;
        S1 = d1.e  d1.f  d1.g1  d1.g2;
        S2 = d1.h  d1.i  d1.j   d1.k;
        S3 = d1.p  d1.m  _      _;
    }
}

fn main() {
    let _ = Panel::BLANK;
}
