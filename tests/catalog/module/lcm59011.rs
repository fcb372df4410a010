//! What github.com/petrkr/SegLCDLib at 65044a3 sends, run on a host.

pcf8576::lcd_layout! {
    struct Panel;
    #include <module/lcm59011.lcd>
}

pictures! {
    main().set_text("2457") => "6b 36 3d 07";
    main().set_text("4572") => "36 3d 07 6b";
    main().set_text("5724") => "3d 07 6b 36";
    main().set_text("7245") => "07 6b 36 3d";
    main().set_text("12:34") => "06 6b af 36";
    battery().set(1) => "BP3: 11";
    battery().set(2) => "BP2: 11; BP3: 11";
    battery().set(3) => "BP1: 11; BP2: 11; BP3: 11";
    battery().set(4) => "BP1: 11 12; BP2: 11; BP3: 11";
    battery().set(5) => "BP1: 11 12; BP2: 11 12; BP3: 11";
    battery().set(6) => "BP1: 11 12; BP2: 11 12; BP3: 11 12";
    signal().set(1) => "BP3: 9";
    signal().set(2) => "BP2: 9; BP3: 9";
    signal().set(3) => "BP1: 9; BP2: 9; BP3: 9";
    signal().set(4) => "BP0: 9; BP1: 9; BP2: 9; BP3: 9";
    letter_a().set(true) => "BP0: 2";
    letter_h().set(true) => "BP0: 11";
    letter_m().set(true) => "BP0: 6";
    percent().set(true) => "BP3: 8";
    mcb().set(true) => "BP0: 0";
    gear().set(true) => "BP2: 8";
    eco().set(true) => "BP1: 8";
    ups().set(true) => "BP0: 8";
    gsm().set(true) => "BP3: 10";
    bluetooth().set(true) => "BP2: 10";
    sun().set(true) => "BP3: 13";
    lightning().set(true) => "BP2: 13";
    plug().set(true) => "BP1: 13";
    warning().set(true) => "BP0: 13";
    outline().set(true) => "BP0: 12";
}
