//! What github.com/petrkr/SegLCDLib at 65044a3 sends, run on a host.

pcf8576::lcd_layout! {
    struct Panel;
    #include <module/seglcdlib_t1t2.lcd>
}

pictures! {
    top().set_text("2457") => "00 00 00 7c c6 da 0e";
    top().set_text("4572") => "00 00 00 c6 da 0e 7c";
    top().set_text("5724") => "00 00 00 da 0e 7c c6";
    top().set_text("7245") => "00 00 00 0e 7c c6 da";
    top().set_text("12:34") => "02 00 00 06 7c 5e c6";
    d5().set_char('2') => "BP0: 15; BP1: 14 15; BP2: 14; BP3: 14";
    d5().set_char('4') => "BP0: 14; BP1: 14 15; BP2: 15";
    d5().set_char('5') => "BP0: 14 15; BP1: 14; BP2: 15; BP3: 14";
    d5().set_char('7') => "BP0: 15; BP1: 15; BP2: 15";
    middle().set_text("2457") => "00 00 00 00 00 00 00 00 7c c6 da 0e";
    middle().set_text("4572") => "00 00 00 00 00 00 00 00 c6 da 0e 7c";
    middle().set_text("5724") => "00 00 00 00 00 00 00 00 da 0e 7c c6";
    middle().set_text("7245") => "00 00 00 00 00 00 00 00 0e 7c c6 da";
    middle().set_text("1.23.4") => "00 00 00 00 00 00 00 00 07 7c 5f c6";
    middle().set_text("12.34") => "00 00 00 00 00 00 00 00 06 7d 5e c6";
    bottom().set_text("2457") => "00 00 00 00 00 00 00 00 00 00 00 00 7c c6 da 0e";
    bottom().set_text("4572") => "00 00 00 00 00 00 00 00 00 00 00 00 c6 da 0e 7c";
    bottom().set_text("5724") => "00 00 00 00 00 00 00 00 00 00 00 00 da 0e 7c c6";
    bottom().set_text("7245") => "00 00 00 00 00 00 00 00 00 00 00 00 0e 7c c6 da";
    bottom().set_text("1.23.4") => "00 00 00 00 00 00 00 00 00 00 00 00 07 7c 5f c6";
    bottom().set_text("12.34") => "00 00 00 00 00 00 00 00 00 00 00 00 06 7d 5e c6";
    battery().set(1) => "BP3: 2";
    battery().set(2) => "BP0: 2; BP3: 2";
    battery().set(3) => "BP0: 2; BP1: 2; BP3: 2";
    battery().set(4) => "BP0: 2; BP1: 2; BP2: 2; BP3: 2";
    signal().set(1) => "BP0: 0";
    signal().set(2) => "BP0: 0; BP1: 0";
    signal().set(3) => "BP0: 0; BP1: 0; BP2: 0";
    signal().set(4) => "BP0: 0; BP1: 0; BP2: 0; BP3: 0";
    signal().set(5) => "BP0: 0 1; BP1: 0; BP2: 0; BP3: 0";
    clock_face().set(true) => "BP1: 1";
    t1().set(true) => "BP3: 7";
    t2().set(true) => "BP3: 9";
    t1_celsius_upper().set(true) => "BP0: 4";
    t1_celsius_lower().set(true) => "BP1: 4";
    t2_celsius().set(true) => "BP2: 4";
    t2_percent_rh().set(true) => "BP3: 4";
}
