pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = kg g _ _;
    }
    choice unit = <&kg, &g>;
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.unit().set(PanelUnit::Kg);
}
