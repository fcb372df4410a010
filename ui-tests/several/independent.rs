pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        reg = <0x70>;
        S0  = d1.d   d1.e  d1.g  d1.f;
        S1  = d1.dp  d1.c  d1.b  _;
        S40 = bat1   bat2  bat3  heating;
    }
    number reading = <&d1 &d2>;
    bar battery = <&bat1 &bat1>;
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.reading().set(7);
    frame.battery().set(2);
    frame.heating().set(true);
}
