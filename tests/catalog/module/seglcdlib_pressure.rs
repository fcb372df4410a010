//! What github.com/petrkr/SegLCDLib at 65044a3 sends, run on a host.

pcf8576::lcd_layout! {
    struct Panel;
    #include <module/seglcdlib_pressure.lcd>
}

pictures! {
    top().set_text("2457") => "00 00 00 c7 6c ad e0";
    top().set_text("4572") => "00 00 00 6c ad e0 c7";
    top().set_text("5724") => "00 00 00 ad e0 c7 6c";
    top().set_text("7245") => "00 00 00 e0 c7 6c ad";
    top().set_text("1.23.4") => "00 00 00 70 c7 f5 6c";
    top().set_text("12.34") => "00 00 00 60 d7 e5 6c";
    top().set_text("12:34") => "00 00 00 60 c7 e5 7c";
    bottom().set_text("245724") => "00 00 00 00 00 00 00 00 00 00 6c c7 e0 ad 6c c7";
    bottom().set_text("457245") => "00 00 00 00 00 00 00 00 00 00 ad 6c c7 e0 ad 6c";
    bottom().set_text("572457") => "00 00 00 00 00 00 00 00 00 00 e0 ad 6c c7 e0 ad";
    bottom().set_text("724572") => "00 00 00 00 00 00 00 00 00 00 c7 e0 ad 6c c7 e0";
    bottom().set_text("1.23.45.6") => "00 00 00 00 00 00 00 00 00 00 af bd 6c f5 c7 70";
    bottom().set_text("12.34.56") => "00 00 00 00 00 00 00 00 00 00 af ad 7c e5 d7 60";
    bottom().set_text("1234:56") => "00 00 00 00 00 00 00 00 00 00 bf ad 6c e5 c7 60";
    battery().set(1) => "BP0: 1";
    battery().set(2) => "BP0: 1; BP3: 1";
    battery().set(3) => "BP0: 1; BP2: 1; BP3: 1";
    battery().set(4) => "BP0: 1; BP1: 1; BP2: 1; BP3: 1";
    signal().set(1) => "BP0: 0";
    signal().set(2) => "BP0: 0; BP1: 0";
    signal().set(3) => "BP0: 0; BP1: 0; BP2: 0";
    signal().set(4) => "BP0: 0; BP1: 0; BP2: 0; BP3: 0";
    progress().set(1) => "BP0: 16";
    progress().set(2) => "BP0: 16; BP1: 16";
    progress().set(3) => "BP0: 16; BP1: 16; BP2: 16";
    progress().set(4) => "BP0: 16; BP1: 16; BP2: 16; BP3: 16";
    progress().set(5) => "BP0: 16 17; BP1: 16; BP2: 16; BP3: 16";
    progress().set(6) => "BP0: 16 17; BP1: 16 17; BP2: 16; BP3: 16";
    progress().set(7) => "00 00 00 00 00 00 00 00 fe";
    progress().set(8) => "00 00 00 00 00 00 00 00 ff";
    progress().set(9) => "00 00 00 00 00 00 00 00 ff 80";
    progress().set(10) => "00 00 00 00 00 00 00 00 ff c0";
    progress().set(11) => "00 00 00 00 00 00 00 00 ff e0";
    progress().set(12) => "00 00 00 00 00 00 00 00 ff f0";
    progress().set(13) => "00 00 00 00 00 00 00 00 ff f8";
    progress().set(14) => "00 00 00 00 00 00 00 00 ff fc";
    progress().set(15) => "00 00 00 00 00 00 00 00 ff fe";
    progress().set(16) => "00 00 00 00 00 00 00 00 ff ff";
    wheel1().set(true) => "BP3: 3";
    wheel2().set(true) => "BP2: 3";
    wheel3().set(true) => "BP1: 3";
    wheel4().set(true) => "BP0: 3";
    wheel5().set(true) => "BP3: 2";
    wheel6().set(true) => "BP2: 2";
    wheel7().set(true) => "BP1: 2";
    wheel8().set(true) => "BP0: 2";
    wheel9().set(true) => "BP3: 4";
    wheel10().set(true) => "BP2: 4";
    wheel11().set(true) => "BP1: 4";
    wheel12().set(true) => "BP0: 4";
    mpa().set(true) => "BP3: 15";
    kpa().set(true) => "BP2: 15";
    bar().set(true) => "BP1: 15";
    psi().set(true) => "BP0: 15";
    mh2o().set(true) => "BP3: 14";
    mmhg().set(true) => "BP2: 14";
    atm().set(true) => "BP1: 14";
    kgf_cm2().set(true) => "BP0: 14";
}
