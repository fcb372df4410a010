pcf8576::lcd_layout! {
    struct Panel;

    glass meter {
        table = "
            PIN  COM1  COM2  COM3  COM4  COM5
            1    T1    T2    T3    T4    T5
        ";
    }

    chip pcf8576 {
        wire S0 = 1;
        wire BP0 to BP4 = COM1 to COM5;
    }
}

fn main() {}
