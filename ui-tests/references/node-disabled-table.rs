pcf8576::lcd_layout! {
    struct Panel;

    seg_a: s1 { segment = <0 0>; status = "disabled"; };
    sign heating = <&seg_a>;
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
