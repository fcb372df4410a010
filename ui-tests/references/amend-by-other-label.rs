pcf8576::lcd_layout! {
    struct Panel;

    &i2c0 {
        lcd@38 { compatible = "nxp,pcf8576"; reg = <0x38>; };
    };
    &arduino_i2c {
        lcd@38 { reg = <0x39>; };
    };
    flame: s1 { segment = <0 0>; };
    sign heating = <&flame>;
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
