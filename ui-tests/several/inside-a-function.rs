fn main() {
    pcf8576::lcd_layout! {
        struct Panel;

        chip pcf8576 {
            S0 = - bat1 bat2 heating;
            S1 = fan / _ _;
        }
        bar battery = <&bat1 &bat2>;
    }

    let mut frame = Panel::BLANK;
    frame.heating().set(true);
    frame.battery().set(2);
}
