//! The numbers are what the demo of github.com/molnarkares/zephyr_pcf8576 at f4be2a7 sends, run on
//! a host. The units are the segments that its `lcd.overlay` names.

pcf8576::lcd_layout! {
    struct Panel;
    #include <module/gdc0689_pcf8576.lcd>
}

pictures! {
    bottom().set_text("  -3.09"), top().set_text(" 999") =>
        "00 b7 b7 b7 00 0e de bf 50 00 40 00 00";
    bottom().set_text("   0.12"), top().set_text(" 996") =>
        "00 b7 b7 f5 00 0c 76 0f b0 00 00 00 00";
    bottom().set_text(" 150.99"), top().set_text(" 855") =>
        "00 f7 b5 b5 00 0e de df b0 0a d6 00 00";
    bottom().set_text("  485.9"), top().set_text(" 542") =>
        "00 b5 36 e3 00 0e db de f0 06 c0 00 00";
    bottom().set_text(" 790.85"), top().set_text(" 257") =>
        "00 e3 b5 07 00 0a de ff b0 0e de 00 00";
    bottom().set_text("1065.84"), top().set_text("   0") =>
        "00 00 00 d7 00 06 ce fb d0 0a fe b6 00";
    mv().set(true) => "BP3: 18";
    nm().set(true) => "BP2: 18";
    kg().set(true) => "BP1: 18";
    g().set(true) => "BP0: 18";
    mm().set(true) => "BP0: 17";
    microstrain().set(true) => "BP1: 17";
    kpa().set(true) => "BP2: 17";
    mpa().set(true) => "BP3: 17";
    celsius().set(true) => "BP3: 11";
}
