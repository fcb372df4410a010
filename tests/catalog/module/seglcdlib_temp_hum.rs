//! What github.com/petrkr/SegLCDLib at 65044a3 sends, run on a host.

pcf8576::lcd_layout! {
    struct Panel;
    #include <module/seglcdlib_temp_hum.lcd>
}

pictures! {
    top().set_text("2457") => "e3 36 b5 07";
    top().set_text("4572") => "36 b5 07 e3";
    top().set_text("5724") => "b5 07 e3 36";
    top().set_text("7245") => "07 e3 36 b5";
    top().set_text("1.23.4") => "0e e3 af 36";
    top().set_fixed(-1234, 2) => "06 eb a7 36 08";
    bottom().set_text("245") => "00 00 00 00 e3 36 b5";
    bottom().set_text("457") => "00 00 00 00 36 b5 07";
    bottom().set_text("572") => "00 00 00 00 b5 07 e3";
    bottom().set_text("724") => "00 00 00 00 07 e3 36";
    bottom().set_text("53.8") => "00 00 00 00 b5 af f7";
    battery().set(1) => "BP0: 15";
    battery().set(2) => "BP0: 15; BP1: 15";
    battery().set(3) => "BP0: 15; BP1: 15; BP2: 15";
    battery().set(4) => "BP0: 15; BP1: 15; BP2: 15; BP3: 15";
    signal().set(1) => "BP3: 14";
    signal().set(2) => "BP2: 14; BP3: 14";
    signal().set(3) => "BP1: 14; BP2: 14; BP3: 14";
    signal().set(4) => "BP0: 14; BP1: 14; BP2: 14; BP3: 14";
    celsius().set(true) => "BP0: 7";
    percent().set(true) => "BP0: 13";
}
