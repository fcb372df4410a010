pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = kg g _ _;
    }
    choice unit1 = <&kg &g>;
    choice unit_1 = <&kg &g>;
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.unit1().set(PanelUnit1::Kg);
}
