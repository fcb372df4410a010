pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        wire S0 = 1;
    }
}

fn main() {}
