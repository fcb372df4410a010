pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = bat1 bat2 bat3 heating;
    }
}

impl pcf8576::Banked for Panel {}

fn main() {}
