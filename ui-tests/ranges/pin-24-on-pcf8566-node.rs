pcf8576::lcd_layout! {
    struct Panel;

    lcd {
        compatible = "nxp,pcf8566";
    };
    seg_a: s1 { segment = <0 24>; };
    signs {
        compatible = "lcd-sign";
        heating: sign1 { sign = <&seg_a>; };
    };
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
