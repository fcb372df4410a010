//! What github.com/petrkr/SegLCDLib at 65044a3 sends, run on a host.

pcf8576::lcd_layout! {
    struct Panel;
    #include <module/seglcdlib_degree.lcd>
}

pictures! {
    main().set_text("2457") => "bd 7a 86 e0";
    main().set_text("4572") => "7b e5 1c d0";
    main().set_text("5724") => "e7 da 29 b0";
    main().set_text("7245") => "de b5 43 70";
    main().set_text("1.234") => "6f b6 41 78";
    main().set_text("12.34") => "6f b6 41 74";
    main().set_text("12:34") => "6f b6 41 76";
    degree().set(true) => "BP3: 7";
}
