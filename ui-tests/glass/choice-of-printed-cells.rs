pcf8576::lcd_layout! {
    struct Panel;

    glass meter {
        table = "
            PIN   1     2     3    4
            COM1  COM1  -     AM   BELL
            COM2  -     COM2  PM   MOON
        ";
        choice half_day = "AM PM";
    }

    chip pcf8576 {
        wire S0, S1 = 3, 4;
        wire BP0, BP1 = COM1, COM2;
    }
}

fn main() {}
