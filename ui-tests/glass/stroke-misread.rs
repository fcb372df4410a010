pcf8576::lcd_layout! {
    struct Clock;

    glass s401m16kr {
        table = "
            PIN   1     2     3     4     5   6    7   8    9   10   11  12
            COM0  COM0  -     -     -     1D  DP1  2D  DP2  3D  DP3  4D  COL
            COM1  -     COM1  -     -     1E  1C   2E  2C   3E  3C   4E  4C
            COM2  -     -     COM2  -     1G  1B   2G  2B   3G  38   4G  4B
            COM3  -     -     -     COM3  1F  1A   2F  2A   3F  3A   4F  4A
        ";
        number main = "1 .DP1 2 .DP2 :COL 3 .DP3 4";
    }

    chip pcf8576 {
        wire S0 to S7 = 5 to 12;
        wire BP0 to BP3 = COM0 to COM3;
    }
}

fn main() {}
