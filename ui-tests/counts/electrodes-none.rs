pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        reg = <0x38>;
    }
}

fn main() {}
