pcf8576::lcd_layout! {
    struct Panel;

    glass meter {
        table = "
            PIN  COM1  COM2  COM3  COM4
            1    A3R   A3F   A3G   A3M
            2    A3A   A3B   A3C   A3D
            3    A3Q   -     A3N   -
            4    A3H   A3J   A3K   A3P
        ";
        spelling = "A{digit}{stroke}";
        lettering = "A  F H J K B  G M  E Q P N C  D";
    }

    chip pcf8576 {
        wire S0 to S3 = 1 to 4;
        wire BP0 to BP3 = COM1 to COM4;
    }
}

fn main() {}
