#![deny(warnings)]

pcf8576::lcd_layout! {
    struct Panel;

    &i2c0 {
        lcd { compatible = "rohm,bu9796"; reg = <0x3e>; };
    };
    s1 { segment = <0 0>; };
}

fn main() {
    let _ = Panel::BLANK;
}
