pcf8576::lcd_layout! {
    struct Panel;

    glass meter {
        table = "
            PIN  COM1  COM2  COM3  COM4
            1    F1    G1    E1    D1
            2    A1    B1    C1    AM
        ";
    }

    chip pcf8576 {
        wire S0, S1 = 1, 2;
        wire BP0 to BP3 = COM1 to COM4;
    }
}

fn main() {}
