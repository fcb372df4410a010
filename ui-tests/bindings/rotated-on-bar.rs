pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 { S0 = bat1 bat2; }
    bar battery = <&bat1 &bat2>, rotated;
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.battery().set(1);
}
