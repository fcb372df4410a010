//! Worked out from the cells of `lcd.json` in github.com/zaun/schematical at 3c6d537, with the
//! usual numerals. No firmware for this glass was found, so this checks our reading of that file,
//! and not the file.

pcf8576::lcd_layout! {
    struct Panel;
    #include <glass/s401c39tr.lcd>
    chip generic {
        wire S5 to S32 = 5 to 32;
        wire S34 to S37 = 34 to 37;
        wire BP0 = COM;
    }
}

pictures! {
    main().set_text("2457") => "BP0: 5 6 11 14 15 19 20 21 25 26 27 29 31 32 34 35 37";
    main().set_text("4572") => "BP0: 7 10 11 15 17 18 20 21 23 24 25 30 31 32 34 36 37";
    main().set_text("5724") => "BP0: 6 7 11 13 14 19 20 22 23 24 25 27 29 30 35 36 37";
    main().set_text("7245") => "BP0: 7 9 10 15 18 19 21 22 23 24 26 27 29 30 32 34 35";
    main().set_text("1.23.4") => "BP0: 7 8 9 10 14 15 16 19 20 22 23 24 25 27 29 30 32 34";
    main().set_text("12.34") => "BP0: 7 9 10 12 14 15 19 20 22 23 24 25 27 29 30 32 34";
    main().set_text("12:34") => "BP0: 7 9 10 14 15 19 20 22 23 24 25 27 28 29 30 32 34";
}
