//! What github.com/valerionew/ht1621-7-seg at 2a14d8a sends, run on a host.

pcf8576::lcd_layout! {
    struct Panel;
    #include <module/pdc6x1.lcd>
}

pictures! {
    main().set(245724) => "63 3e 70 5b 63 3e";
    main().set(457245) => "5b 63 3e 70 5b 63";
    main().set(572457) => "70 5b 63 3e 70 5b";
    main().set(724572) => "3e 70 5b 63 3e 70";
    main().set(123456) => "5f 5b 63 7a 3e 60";
    main().set(-99) => "7b 7b 02";
    main().set_fixed(123455, 1) => "db 5b 63 7a 3e 60";
    main().set_fixed(123450, 2) => "7d db 63 7a 3e 60";
    main().set_fixed(123500, 3) => "7d 7d db 7a 3e 60";
    battery().set(1) => "BP0: 6";
    battery().set(2) => "BP0: 6 8";
    battery().set(3) => "BP0: 6 8 10";
}
