pcf8576::lcd_layout! {
    struct Panel;

    #include "collision-across-files.lcd"
    seg_a: s1 { segment = <3 0>; };
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.heating().set(true);
}
