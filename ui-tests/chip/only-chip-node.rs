pcf8576::lcd_layout! {
    struct Panel;

    one { compatible = "nxp,pcf8576"; s1 { segment = <0 0>; }; };
    two { compatible = "holtek,ht1622"; s1 { segment = <7 0>; }; };
}

fn main() {
    let _ = Panel::BLANK;
}
