pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = ch1 ch_1 _ _;
    }
    choice input = <&ch1 &ch_1>;
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.input().set(PanelInput::Ch1);
}
