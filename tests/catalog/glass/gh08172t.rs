//! Worked out from `stm32l152c_discovery_glass_lcd.c` in github.com/STMicroelectronics/STM32CubeL1
//! at 70d2e12, for letters that its font draws as ours does. The bar is from table 7 of UM1079.

pcf8576::lcd_layout! {
    struct Panel;
    #include <glass/gh08172t.lcd>
    chip generic {
        wire S1 to S12 = 1 to 12;
        wire S17 to S28 = 17 to 28;
        wire BP0 to BP3 = COM0 to COM3;
    }
}

pictures! {
    main().set_text("WAXY") =>
        "BP0: 1 3 4 25 26 27; BP1: 2 4 25 26 28; BP2: 7 21 23 24 28; BP3: 1 5 22 24";
    main().set_text("KNZDPY") => "
        BP0: 1 3 9 10 19 20 21 25 28;
        BP1: 4 5 7 8 19 20 21 23 26 28;
        BP2: 7 11 17 23 24 27;
        BP3: 1 3 18 21 26
    ";
    main().set_text("NZDPYK") => "
        BP0: 1 7 8 11 18 21 22 23 27;
        BP1: 2 3 5 6 18 21 22 23 25 28;
        BP2: 5 9 17 19 25 26;
        BP3: 1 11 20 23 28
    ";
    main().set_text("ZDPYKN") => "
        BP0: 5 6 9 11 17 20 23 24 25;
        BP1: 1 3 4 12 18 20 23 24 25 27;
        BP2: 3 7 19 21 27 28;
        BP3: 9 11 18 22 25
    ";
    main().set_text("DPYKNZ") => "
        BP0: 3 4 7 9 19 22 25 26 27;
        BP1: 1 2 10 11 17 20 22 25 26 27;
        BP2: 1 5 17 18 21 23;
        BP3: 7 9 20 24 27
    ";
    main().set_text("PYKNZD") => "
        BP0: 1 2 5 7 17 21 24 27 28;
        BP1: 8 9 11 12 17 19 22 24 27 28;
        BP2: 3 11 19 20 23 25;
        BP3: 5 7 17 22 26
    ";
    main().set_text("YKNZDP") => "
        BP0: 3 5 11 12 17 18 19 23 26;
        BP1: 6 7 9 10 17 18 19 21 24 26;
        BP2: 1 9 21 22 25 27;
        BP3: 3 5 19 24 28
    ";
    main().set_text("A.B:C.D:FH") => "
        BP0: 1 2 4 5 9 11 12 17 18 20 21 25 27 28;
        BP1: 2 3 4 5 7 8 12 18 19 20 21 23 24 25 27 28;
        BP2: 3 4 7 8;
        BP3: 2 6 21 25
    ";
    main().set_text("A:B.C:D.FH") => "
        BP0: 1 2 4 5 9 11 12 17 18 20 21 25 27 28;
        BP1: 2 3 4 5 7 8 12 18 19 20 21 23 24 25 27 28;
        BP2: 2 3 6 7;
        BP3: 4 8 21 25
    ";
    battery().set(1) => "BP3: 12";
    battery().set(2) => "BP2: 12; BP3: 12";
    battery().set(3) => "BP2: 12; BP3: 10 12";
}
