//! Figure 13 and Tables 6 and 7 of the PCF8576D data sheet, as the driver must send them.

use pcf8576::{Glyph, Layout, Pcf8576};
use pcf8576_sim::Bus;

use crate::panel::{Panel, panel};

/// The (pointer, data) of each message that takes the glass from blank to `frame`.
fn update<L: Layout>(frame: &L) -> Vec<(u8, Vec<u8>)> {
    let bus = Bus::for_layout::<L>();
    let mut lcd = Pcf8576::new(bus.clone());
    lcd.flush(&L::BLANK).unwrap();
    bus.take_messages();
    lcd.flush(frame).unwrap();
    let split = |bytes: &[u8]| match bytes {
        [0xE0, pointer, data @ ..] => (*pointer, data.to_vec()),
        _ => panic!("{bytes:02x?} does not start with device-select"),
    };
    bus.take_messages().iter().map(|message| split(&message.bytes)).collect()
}

/// One row of Figure 13, with n = 6: the "RAM filling order", and the "transmitted display byte".
macro_rules! figure_13 {
    ($test:ident, $byte:literal, $($table:tt)*) => {
        #[test]
        fn $test() {
            pcf8576::lcd_layout! {
                struct Figure;
                chip pcf8576 { $($table)* }
            }
            check_figure($byte, |frame: &mut Figure| frame.x());
        }
    };
}

fn check_figure<L: Layout>(byte: &str, digit: fn(&mut L) -> pcf8576::Digit<'_>) {
    use Glyph as G;
    let bit = |name: char| 0x80_u8 >> byte.find(name).unwrap();
    let parts = [G::A, G::B, G::C, G::D, G::E, G::F, G::G, G::DP];
    for (name, glyph) in "abcdefg.".chars().zip(parts) {
        let mut frame = L::BLANK;
        digit(&mut frame).set_glyph(glyph);
        assert_eq!(update(&frame), [(6, vec![bit(name)])], "segment {name}");
    }
    let numerals = "abcdef bc abdeg abcdg bcfg acdfg acdefg abc abcdefg abcdfg";
    for (value, segments) in (0..).zip(numerals.split(' ')) {
        let mut frame = L::BLANK;
        digit(&mut frame).set(value);
        assert_eq!(update(&frame), [(6, vec![segments.chars().map(bit).sum()])], "numeral {value}");
    }
}

figure_13!(figure_13_static, "cbafged.",
    backplane-mux = <1>;
    columns = S6 S7 S8 S9 S10 S11 S12 S13;
    BP0 = x.c x.b x.a x.f x.g x.e x.d x.dp;
);

figure_13!(figure_13_in_1_2, "abfgecd.",
    backplane-mux = <2>;
    columns = S6 S7 S8 S9;
    BP0 = x.a x.f x.e x.d;
    BP1 = x.b x.g x.c x.dp;
);

figure_13!(figure_13_in_1_3, "b.cadgfe",
    backplane-mux = <3>;
    columns = S6 S7 S8;
    BP0 = x.b  x.a x.f;
    BP1 = x.dp x.d x.e;
    BP2 = x.c  x.g _;
);

figure_13!(figure_13_in_1_4, "acb.fegd",
    backplane-mux = <4>;
    columns = S6 S7;
    BP0 = x.a  x.f;
    BP1 = x.c  x.e;
    BP2 = x.b  x.g;
    BP3 = x.dp x.d;
);

// Each electrode is named after the bit that the table puts there. In Table 7 that is the later one.
panel!(Table6: pcf8576(0x38, 0, 3) {
    S0 [a7 a6 a5] S1 [a4 a3 a2] S2 [a1 a0 _]
    S3 [b7 b6 b5] S4 [b4 b3 b2] S5 [b1 b0 _]
    S6 [c7 c6 c5] S7 [c4 c3 c2] S8 [c1 c0 _]
    S9 [d7 d6 d5]
});
panel!(Table7: pcf8576(0x38, 0, 3) {
    S0 [a7 a6 a5] S1 [a4 a3 a2] S2 [b7 b6 b5] S3 [b4 b3 b2] S4 [c7 c6 c5]
    S5 [c4 c3 c2] S6 [d7 d6 d5] S7 [d4 d3 d2] S8 [e7 e6 e5] S9 [e4 e3 e2]
});

/// The top `count` bits of each byte.
fn bits(bytes: &[u8], count: u8) -> Vec<bool> {
    bytes.iter().flat_map(|byte| (0..count).map(move |n| byte << n >= 0x80)).collect()
}

#[test]
fn table_6_is_one_message_with_no_rewriting() {
    for bytes in [[0xFF, 0xFF, 0xFF, 0xE0], [0x81, 0x5A, 0x3C, 0xA0], [0x7E, 0xA5, 0xC3, 0x40]] {
        assert_eq!(update(&Table6::draw(&bits(&bytes, 8))), [(0, bytes.to_vec())]);
    }
}

/// The driver overlaps its writes in fewer messages than the table does, to the same effect.
#[test]
fn table_7_leaves_the_ram_as_the_data_sheets_rewriting_does() {
    for bytes in [[0xFC; 5], [0x20, 0x20, 0x04, 0x00, 0x20], [0xA4, 0x58, 0xCC, 0x30, 0x94]] {
        let mut reference = Table7::bus();
        let mut write = |bytes: &[u8]| embedded_hal::i2c::I2c::write(&mut reference, 0x38, bytes);
        write(&[0; 21]).unwrap();
        for (pointer, byte) in [0, 2, 4, 6, 8].into_iter().zip(bytes) {
            write(&[0xCB, 0xE0, pointer, byte]).unwrap();
        }

        let (bus, frame) = (Table7::bus(), Table7::draw(&bits(&bytes, 6)));
        let mut lcd = Pcf8576::new(bus.clone());
        for earlier in [frame, Table7::BLANK, Table7::ALL_ON] {
            lcd.flush(&earlier).unwrap();
            lcd.flush(&frame).unwrap();
            assert_eq!(bus.chip(0).ram(), reference.chip(0).ram());
        }
    }
}
