pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = kg g lb _;
    }
    choice unit = <&kg &g &lbs>;
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.unit().set(PanelUnit::Lb);
}
