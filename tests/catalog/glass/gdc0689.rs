//! Worked out from `wm_gdc0689.c` in github.com/winnermicro/wm_iot_sdk at cf963cd. The test of the
//! module with this glass has more pictures.

pcf8576::lcd_layout! {
    struct Panel;
    #include <glass/gdc0689.lcd>
    chip generic {
        wire S1 to S11 = 1 to 11;
        wire S16 to S29 = 16 to 29;
        wire BP0 to BP3 = COM0 to COM3;
    }
}

pictures! {
    top().set_text("12:34") => "BP0: 3 5 8; BP1: 2 3 6 8; BP2: 2 3 4 5 6 7 8; BP3: 4 6 7";
    bottom().set_fixed(123456, 2) => "
        BP0: 19 21 24 26 27 28 29;
        BP1: 17 18 19 20 21 24 25 26 28;
        BP2: 17 18 21 25 27 28 29;
        BP3: 18 20 25 26 28
    ";
    battery().set(1) => "BP3: 9";
    battery().set(2) => "BP0: 10; BP3: 9";
    battery().set(3) => "BP0: 10; BP1: 10; BP3: 9";
    battery().set(4) => "BP0: 10; BP1: 10; BP2: 10; BP3: 9";
    signal().set(1) => "BP0: 11";
    signal().set(2) => "BP0: 11; BP1: 11";
    signal().set(3) => "BP0: 11; BP1: 11; BP2: 11";
    wrench().set(true) => "BP2: 9";
}
