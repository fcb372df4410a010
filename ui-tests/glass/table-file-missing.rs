pcf8576::lcd_layout! {
    struct Panel;

    glass meter {
        table-file = "nowhere.csv";
    }

    chip pcf8576 {
        wire S0, S1 = 1, 2;
        wire BP0 to BP3 = COM1 to COM4;
    }
}

fn main() {}
