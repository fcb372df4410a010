pcf8576::lcd_layout! {
    struct Panel;

    glass meter {
        table = "
            PIN  COM1  COM2  COM3  COM4
            1    1F    1G    1E    1D
            2    1A    1B    1C    DP1
            3    2F    2G    2E    2D
            4    2A    2B    2C    NEG
        ";
        number main = "-NEG 1 2";
    }

    chip pcf8576 {
        wire S0 to S3 = 1 to 4;
        wire BP0 to BP3 = COM1 to COM4;
    }
}

fn main() {
    let mut frame = Panel::BLANK;
    frame.main().set(1.5);
}
