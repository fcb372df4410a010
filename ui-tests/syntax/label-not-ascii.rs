pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = Tür _ _ _;
    }
}

fn main() {}
