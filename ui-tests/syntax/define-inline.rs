pcf8576::lcd_layout! {
    struct Panel;

    #define PIN 4
    seg_a: s1 { segment = <0 PIN>; };
}

fn main() {}
