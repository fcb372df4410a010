//! What github.com/petrkr/SegLCDLib at 65044a3 sends, run on a host.

pcf8576::lcd_layout! {
    struct Panel;
    #include <module/seglcdlib_one_digit.lcd>
}

pictures! {
    main().set_text("24572") => "da 66 b6 e0 da";
    main().set_text("45724") => "66 b6 e0 da 66";
    main().set_text("57245") => "b6 e0 da 66 b6";
    main().set_text("72457") => "e0 da 66 b6 e0";
    main().set_text("1.23.45") => "61 da f3 66 b6";
    main().set_text("12.34.5") => "60 db f2 67 b6";
}
