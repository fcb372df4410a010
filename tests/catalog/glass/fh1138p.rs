//! Worked out from `LCD_Launchpad.cpp` in github.com/energia/msp430-lg-core at 64ff097 and the
//! wiring of the MSP430FR6989 LaunchPad, for letters that its font draws as ours does.

pcf8576::lcd_layout! {
    struct Panel;
    #include <glass/fh1138p.lcd>
    chip generic {
        wire S1 to S20 = 1 to 20;
        wire S32 to S38 = 32 to 38;
        wire BP0 to BP3 = COM0 to COM3;
    }
}

pictures! {
    main().set_text("WAXY") =>
        "BP0: 5 16; BP1: 2 3 5 6 11 12 16; BP2: 1 2 5 6; BP3: 1 3 5 6 11 12 16";
    main().set_text("KNZDPY") => "
        BP0: 10 14 16 17 38;
        BP1: 1 3 4 6 7 12 14 17 38;
        BP2: 1 5 6 14 16 17 18;
        BP3: 1 5 8 10 11 14 17 18 38
    ";
    main().set_text("NZDPYK") => "
        BP0: 6 10 12 13 20;
        BP1: 2 3 8 10 13 20 35 37 38;
        BP2: 1 2 10 12 13 14 35;
        BP3: 1 4 6 7 10 13 14 20 35
    ";
    main().set_text("ZDPYKN") => "
        BP0: 2 6 8 9 16;
        BP1: 4 6 9 16 17 19 20 36 37;
        BP2: 6 8 9 10 17 35 36;
        BP3: 2 3 6 9 10 16 17 35 38
    ";
    main().set_text("DPYKNZ") => "
        BP0: 2 4 5 12 36;
        BP1: 2 5 12 13 15 16 18 19 38;
        BP2: 2 4 5 6 13 17 18;
        BP3: 2 5 6 12 13 17 20 36 37
    ";
    main().set_text("PYKNZD") => "
        BP0: 1 8 18 36 38;
        BP1: 1 8 9 11 12 14 15 20 36;
        BP2: 1 2 9 13 14 36 38;
        BP3: 1 2 8 9 13 16 18 19 36
    ";
    main().set_text("YKNZDP") => "
        BP0: 4 14 18 20 35;
        BP1: 4 5 7 8 10 11 16 18 35;
        BP2: 5 9 10 18 20 35 36;
        BP3: 4 5 9 12 14 15 18 35 36
    ";
    main().set_text("A.B:C.D:H.L") => "
        BP0: 1 3 5 6 8 10 11 14 16 17 19 36;
        BP1: 1 2 6 14 17 18;
        BP2: 1 2 6 7 8 9 14 15 16 17 18 35;
        BP3: 1 2 6 9 10 14 17 35
    ";
    main().set_text("AB.CD.HL") => "
        BP0: 1 5 6 7 8 10 14 15 16 17 36;
        BP1: 1 2 6 14 17 18;
        BP2: 1 2 6 8 9 14 16 17 18 35;
        BP3: 1 2 6 9 10 14 17 35
    ";
    main().set(-234689) => "
        BP0: 1 2 5 6 9 13 14 17 18 35 36;
        BP1: 1 5 6 9 10 13 14 17 18 35 36;
        BP2: 2 3 6 9 10 13 17 18 35 36;
        BP3: 1 2 6 13 14 17 18 36
    ";
    battery().set(1) => "BP0: 33 34";
    battery().set(2) => "BP0: 33 34; BP1: 34";
    battery().set(3) => "BP0: 33 34; BP1: 33 34";
    battery().set(4) => "BP0: 33 34; BP1: 33 34; BP2: 34";
    battery().set(5) => "BP0: 33 34; BP1: 33 34; BP2: 33 34";
    battery().set(6) => "BP0: 33 34; BP1: 33 34; BP2: 33 34; BP3: 34";
    battery().set(7) => "BP0: 33 34; BP1: 33 34; BP2: 33 34; BP3: 33 34";
    exclamation().set(true) => "BP0: 32";
    record().set(true) => "BP1: 32";
    heart().set(true) => "BP2: 32";
    timer().set(true) => "BP3: 32";
    antenna().set(true) => "BP2: 11";
    rx().set(true) => "BP0: 37";
    tx().set(true) => "BP2: 37";
    degree().set(true) => "BP2: 19";
}
