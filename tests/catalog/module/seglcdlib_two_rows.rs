//! What github.com/petrkr/SegLCDLib at 65044a3 sends, run on a host.

pcf8576::lcd_layout! {
    struct Panel;
    #include <module/seglcdlib_two_rows.lcd>
}

pictures! {
    top().set_text("2457") => "bc 4e d6 8a";
    top().set_text("4572") => "4e d6 8a bc";
    top().set_text("5724") => "d6 8a bc 4e";
    top().set_text("7245") => "8a bc 4e d6";
    top().set_text("1.23.4") => "0b bc 9f 4e";
    top().set_text("12.34") => "0a bd 9e 4e";
    bottom().set_text("2457") => "00 00 00 00 d3 27 b6 15";
    bottom().set_text("4572") => "00 00 00 00 27 b6 15 d3";
    bottom().set_text("5724") => "00 00 00 00 b6 15 d3 27";
    bottom().set_text("7245") => "00 00 00 00 15 d3 27 b6";
    bottom().set_text("1.23.4") => "00 00 00 00 0d d3 9f 27";
    bottom().set_text("12.34") => "00 00 00 00 05 db 97 27";
    battery().set(1) => "BP0: 16";
    battery().set(2) => "BP0: 16; BP2: 16";
    battery().set(3) => "BP0: 16; BP1: 16; BP2: 16";
    battery().set(4) => "BP0: 16; BP1: 16; BP2: 16; BP3: 16";
    antenna().set(true) => "BP0: 15";
    plug().set(true) => "BP3: 7";
}
