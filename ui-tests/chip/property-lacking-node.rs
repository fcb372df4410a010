pcf8576::lcd_layout! {
    struct Panel;

    lcd {
        compatible = "holtek,ht1622";
        lcd-bias = "1_3";
    };
    s1 { segment = <7 0>; };
}

fn main() {
    let _ = Panel::BLANK;
}
