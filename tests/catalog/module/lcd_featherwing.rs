//! What github.com/joeycastillo/OSO_Arduino_LCD at 15c02a7 sends, run on a host.

pcf8576::lcd_layout! {
    struct Panel;
    #include <module/lcd_featherwing.lcd>
}

pictures! {
    main().set_text("24561") => "00 9b 4e c7 d7 0c";
    main().set_text("45612") => "00 4e c7 d7 0c 9b";
    main().set_text("56124") => "00 c7 d7 0c 9b 4e";
    main().set_text("61245") => "00 d7 0c 9b 4e c7";
    main().set_text("12456") => "00 0c 9b 4e c7 d7";
    main().set_text("12345") => "00 0c 9b 8f 4e c7";
    main().set_text("1.23.45") => "00 0c bb 8f 6e c7";
    main().set_text("123.4.5") => "00 0c 9b 8f 6e e7";
    main().set_text("12:345") => "10 0c 9b 8f 4e c7";
    main().set_fixed(-12345, 3) => "00 2c 9b af 4e c7";
    am().set(true) => "BP0: 0";
    pm().set(true) => "BP1: 0";
    battery().set(true) => "BP2: 0";
    bell().set(true) => "BP0: 1";
    data().set(true) => "BP2: 1";
    moon().set(true) => "BP3: 1";
    wifi().set(true) => "BP1: 1";
}
