pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = bat1 bat2 bat3 heating;
    }
    sign low = <&bat1 &bat2>;
    bar battery = <&low &bat2 &bat3>;
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.battery().set(2);
}
