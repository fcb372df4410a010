pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = 1A 2dp 24H _;
    }
}

fn main() {}
