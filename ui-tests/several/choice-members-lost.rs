pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 { S0 = - a b c; }
    choice unit = <&a &b>;
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.unit().set(PanelUnit::A);
}
