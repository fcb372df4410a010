pcf8576::lcd_layout! {
    struct Panel;

    glass meter {
        table = "
            PIN  COM1  COM2  COM3  COM4
            1    1E    1F    1G    1M
            2    1A    1B    1C    1D
            3    -     -     1N    -
            4    1H    1J    1K    1P
        ";
    }

    chip pcf8576 {
        wire S0 to S3 = 1 to 4;
        wire BP0 to BP3 = COM1 to COM4;
    }
}

fn main() {}
