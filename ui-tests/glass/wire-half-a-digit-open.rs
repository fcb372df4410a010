pcf8576::lcd_layout! {
    struct Panel;

    glass meter {
        table = "
            PIN  COM1  COM2  COM3  COM4
            1    1F    1G    1E    1D
            2    1A    1B    1C    AM
        ";
    }

    chip pcf8576 {
        wire S0 = 1;
        wire _ = 2;
        wire BP0 to BP3 = COM1 to COM4;
    }
}

fn main() {}
