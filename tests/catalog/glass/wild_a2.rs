//! What the glass shows on its FeatherWing, as worked out from
//! github.com/joeycastillo/OSO_Arduino_LCD at 15c02a7. The FeatherWing's test has more pictures.

pcf8576::lcd_layout! {
    struct Panel;
    #include <glass/wild_a2.lcd>
    chip generic {
        wire S5 to S16 = 5 to 16;
        wire BP0 to BP3 = COM1 to COM4;
    }
}

pictures! {
    main().set_fixed(-12345, 3) =>
        "BP0: 7 8 10 11 12 13 14; BP1: 6 7 8 9 10 14; BP2: 6 8 10 11 12 15; BP3: 6 10 12 13";
    main().set_text("12:34") =>
        "BP0: 8 10 11 12 13 14; BP1: 8 9 10 14; BP2: 8 10 12; BP3: 5 10 12 13";
}
