//! What github.com/petrkr/SegLCDLib at 65044a3 sends, run on a host.

pcf8576::lcd_layout! {
    struct Panel;
    #include <module/seglcdlib_4dr821b.lcd>
}

pictures! {
    main().set_text("2457") => "00 da 66 b6 e0";
    main().set_text("4572") => "00 66 b6 e0 da";
    main().set_text("5724") => "00 b6 e0 da 66";
    main().set_text("7245") => "00 e0 da 66 b6";
    main().set_text("1.23.4") => "00 61 da f3 66";
    main().set_text("12:34") => "01 60 da f2 66";
    main().set_fixed(-1254, 2) => "40 60 db b6 66";
    plus().set(true) => "BP0: 1 2";
    left_colon().set(true) => "BP0: 2";
    arrow().set(true) => "BP0: 3";
    tilde().set(true) => "BP0: 0";
}
