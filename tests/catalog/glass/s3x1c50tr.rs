//! Worked out from the cells of `lcd.json` in github.com/zaun/schematical at 3c6d537, with the
//! usual numerals. No firmware for this glass was found, so this checks our reading of that file,
//! and not the file.

pcf8576::lcd_layout! {
    struct Panel;
    #include <glass/s3x1c50tr.lcd>
    chip generic {
        wire S2, S3 = 2, 3;
        wire S8 to S27 = 8 to 27;
        wire S29 to S32 = 29 to 32;
        wire S38 = 38;
        wire BP0 = COM;
    }
}

pictures! {
    main().set(245) => "BP0: 9 10 15 18 19 21 22 23 24 26 27 29 30 32";
    main().set(457) => "BP0: 11 14 15 19 20 21 25 26 27 29 31 32";
    main().set(572) => "BP0: 10 11 15 17 18 20 21 23 24 25 30 31 32";
    main().set(724) => "BP0: 11 13 14 19 20 22 23 24 25 27 29 30";
    main().set_fixed(1999, 1) => "BP0: 3 10 11 14 15 16 18 19 20 21 22 23 24 25 26 27 29 30 31 32";
    main().set_fixed(1234, 2) => "BP0: 3 9 10 12 14 15 19 20 22 23 24 25 27 29 30 32";
    main().set_fixed(-1080, 3) =>
        "BP0: 2 3 8 9 10 11 13 14 15 17 18 19 20 21 22 24 25 26 27 29 30 31";
    low_battery().set(true) => "BP0: 38";
}
