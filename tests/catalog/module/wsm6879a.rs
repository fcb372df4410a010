//! What github.com/BernardinoCampos/WSM-6879A at 48caf70 sends, run on a host. That library always
//! lights the antenna and the battery's outline.

pcf8576::lcd_layout! {
    struct Panel;
    #include <module/wsm6879a.lcd>
}

pictures! {
    main().set_text("245724572457245"), battery().set(1), signal().set(1) =>
        "5b 63 3e 70 5b 63 3e 70 5b 63 3e 70 5b 63 be 08";
    main().set_text("457245724572457"), battery().set(1), signal().set(1) =>
        "70 5b 63 3e 70 5b 63 3e 70 5b 63 3e 70 5b e3 08";
    main().set_text("572457245724572"), battery().set(1), signal().set(1) =>
        "3e 70 5b 63 3e 70 5b 63 3e 70 5b 63 3e 70 db 08";
    main().set_text("724572457245724"), battery().set(1), signal().set(1) =>
        "63 3e 70 5b 63 3e 70 5b 63 3e 70 5b 63 3e f0 08";
    main().set_text("1234567.89.01.23.45"), battery().set(1), signal().set(1) =>
        "5b 63 fa 3e e0 7d fb 7f f0 5f 5b 63 7a 3e e0 08";
    main().set_text("12345678.90.12.34.5"), battery().set(1), signal().set(1) =>
        "5b e3 7a be 60 fd 7b ff 70 5f 5b 63 7a 3e e0 08";
    battery().set(2), signal().set(6) => "00 00 00 00 00 00 00 00 00 00 00 00 00 80 80 fc";
    battery().set(3), signal().set(5) => "00 00 00 00 00 00 00 00 00 00 00 00 80 80 80 ec";
    battery().set(4), signal().set(4) => "00 00 00 00 00 00 00 00 00 00 80 00 80 80 80 cc";
    battery().set(5), signal().set(3) => "00 00 00 00 00 00 00 00 00 80 80 00 80 80 80 8c";
    battery().set(6), signal().set(2) => "80 00 00 00 00 00 00 00 00 80 80 00 80 80 80 0c";
    inner_colon().set(true), battery().set(1), signal().set(1) => "BP0: 28 31; BP2: 31";
}
