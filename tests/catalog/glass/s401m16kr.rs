//! Worked out from the numerals of `LCD-S401M16KR.c` in github.com/nxp-mcuxpresso/mcux-sdk at
//! f3923a7.

pcf8576::lcd_layout! {
    struct Panel;
    #include <glass/s401m16kr.lcd>
    chip generic {
        wire S5 to S12 = 5 to 12;
        wire BP0 to BP3 = COM0 to COM3;
    }
}

pictures! {
    main().set_text("2457") => "BP0: 5 9; BP1: 5 8 10 12; BP2: 5 6 7 8 9 12; BP3: 6 7 9 10 12";
    main().set_text("4572") => "BP0: 7 11; BP1: 6 8 10 11; BP2: 5 6 7 10 11 12; BP3: 5 7 8 10 12";
    main().set_text("5724") => "BP0: 5 9; BP1: 6 8 9 12; BP2: 5 8 9 10 11 12; BP3: 5 6 8 10 11";
    main().set_text("7245") => "BP0: 7 11; BP1: 6 7 10 12; BP2: 6 7 8 9 10 11; BP3: 6 8 9 11 12";
    main().set_text("1.23.4") =>
        "BP0: 6 7 9 10; BP1: 6 7 10 12; BP2: 6 7 8 9 10 11 12; BP3: 8 10 11";
    main().set_text("12.34") => "BP0: 7 8 9; BP1: 6 7 10 12; BP2: 6 7 8 9 10 11 12; BP3: 8 10 11";
    main().set_text("12:34") => "BP0: 7 9 12; BP1: 6 7 10 12; BP2: 6 7 8 9 10 11 12; BP3: 8 10 11";
}
