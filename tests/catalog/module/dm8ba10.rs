//! What github.com/petrkr/SegLCDLib at 65044a3 sends, run on a host.

pcf8576::lcd_layout! {
    struct Panel;
    #include <module/dm8ba10.lcd>
}

pictures! {
    main().set_text("KNT[P4ZLKN") => "62 26 32 14 23 01 89 91 30 2a b2 a8 04 c1 84 c0 62 26 32 14";
    main().set_text("NT[P4ZLKNT") => "84 c0 62 26 32 14 23 01 89 91 30 2a b2 a8 04 c1 84 c0 62 26";
    main().set_text("T[P4ZLKNT[") => "04 c1 84 c0 62 26 32 14 23 01 89 91 30 2a b2 a8 04 c1 84 c0";
    main().set_text("[P4ZLKNT[P") => "b2 a8 04 c1 84 c0 62 26 32 14 23 01 89 91 30 2a b2 a8 04 c1";
    main().set_text("P4ZLKNT[P4") => "30 2a b2 a8 04 c1 84 c0 62 26 32 14 23 01 89 91 30 2a b2 a8";
    main().set_text("4ZLKNT[P4Z") => "89 91 30 2a b2 a8 04 c1 84 c0 62 26 32 14 23 01 89 91 30 2a";
    main().set_text("ZLKNT[P4ZL") => "23 01 89 91 30 2a b2 a8 04 c1 84 c0 62 26 32 14 23 01 89 91";
    main().set_text("LKNT[P4ZLK") => "32 14 23 01 89 91 30 2a b2 a8 04 c1 84 c0 62 26 32 14 23 01";
    main().set_text("12.3.4.567.8.9.1") =>
        "00 22 b1 ab b3 ab 80 a2 b3 8b b1 8b 30 2a 91 ab 93 a9 00 22 03 04 07";
    main().set_text("1.2345.6.7891") =>
        "00 22 b1 ab b3 ab 80 a2 b3 8b b1 8b 30 2a 91 ab 93 a9 00 22 04 03";
}
