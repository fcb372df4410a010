//! Reading the glass. The RAM is written by hand here, so that the driver plays no part.

use std::panic::catch_unwind;
use std::time::Duration;

use embedded_hal::i2c::I2c;
use pcf8576::Glyph;
use pcf8576_sim::{Bus, Chip, Glass, Picture};

pcf8576::lcd_layout! {
    struct Scale;

    // A byte is two rows.
    chip pcf8576 {
        S0  = d1.a   d1.b   d1.c   d1.d;
        S1  = d1.e   d1.f   d1.g   d1.dp;
        S2  = d2.a   d2.b   d2.c   d2.d;
        S3  = d2.e   d2.f   d2.g   d2.colon;
        S4  = bat1   bat2   bat3   neg;
        S5  = kg     lb     deg    c;
        S6  = x.a    x.b    x.c    x.d;
        S7  = x.e    x.f    x.g1   x.g2;
        S8  = x.h    x.i    x.j    x.k;
        S9  = x.l    x.m    Tare   _;
    }

    number weight = <&d1 &d2>, minus = <&neg>;
    bar battery = <&bat1 &bat2 &bat3>;
    choice unit = <&kg &lb>;
    sign celsius = <&deg &c>;
}

/// "-4.2:", two steps, kg, half of `celsius`, "K" and `Tare`.
const FULL: [u8; 5] = [0b0110_0111, 0b1101_1011, 0b1101_1010, 0b0000_1110, 0b0010_0110];

fn bus(ram: [u8; 5]) -> Bus {
    let mut bus = Bus::for_layout::<Scale>();
    bus.write(0x38, &[&[0xC8, 0x00], &ram[..]].concat()).unwrap();
    bus
}

fn glass(ram: [u8; 5]) -> Glass {
    bus(ram).glass::<Scale>()
}

fn complaint<T>(read: fn() -> T) -> String {
    *catch_unwind(read).err().expect("a panic").downcast().unwrap()
}

#[test]
fn each_kind_of_element_reads_by_name() {
    let glass = glass(FULL);
    assert_eq!(["weight", "d1", "x"].map(|name| glass.text(name)), ["-4.2:", "4.", "K"]);
    assert_eq!(glass.glyphs("d1"), [Glyph::B | Glyph::C | Glyph::F | Glyph::G | Glyph::DP]);
    assert_eq!((glass.level("battery"), glass.steps("battery")), (2, vec![true, true, false]));
    assert_eq!(glass.chosen("unit"), Some("kg"));
    assert_eq!(
        ["Tare", "tare", "deg", "celsius"].map(|s| glass.is_on(s)),
        [true, true, true, false]
    );
}

#[test]
fn a_frame_reads_as_the_chip_that_holds_its_picture() {
    let mut frame = Scale::BLANK;
    frame.weight().set(-4.2);
    frame.d2().set_glyph(Glyph::A | Glyph::B | Glyph::D | Glyph::E | Glyph::G | Glyph::COLON);
    frame.battery().set(2);
    frame.unit().set(ScaleUnit::Kg);
    frame.deg().set(true);
    frame.x().set_char('K');
    frame.tare().set(true);
    assert_eq!(Glass::of(&frame), glass(FULL));
    assert_eq!(Glass::of(&Scale::BLANK), glass([0; 5]));
}

#[test]
fn blank_digits_are_spaces_and_strange_ones_are_marked() {
    let glass = glass([0, 0b1001_0000, 0, 0, 0]);
    assert_eq!(glass.text("weight"), "  \u{FFFD}");
    assert_eq!((glass.level("battery"), glass.chosen("unit")), (0, None));
}

#[test]
fn seven_segment_letters_read_in_the_case_that_they_have() {
    for (byte, text) in [(0xEE, "A"), (0x3E, "b"), (0x0A, "r"), (0xB6, "5"), (0x02, "-")] {
        assert_eq!(glass([byte, 0, 0, 0, 0]).text("d1"), text);
    }
}

#[test]
fn a_dark_display_reads_as_blank_whatever_is_in_ram() {
    let mut bus = bus(FULL);
    bus.write(0x38, &[0x72]).unwrap();
    assert_eq!(bus.glass::<Scale>(), glass(FULL));
    bus.advance(Duration::from_millis(500));
    assert_eq!(bus.glass::<Scale>(), glass([0; 5]));
    assert_eq!(Bus::for_layout::<Scale>().glass::<Scale>(), glass([0; 5]));
}

#[test]
fn what_has_no_true_reading_panics_and_says_why() {
    assert_eq!(
        complaint(|| glass(FULL).level("batery")),
        "there is no bar `batery`; this glass has `battery`"
    );
    assert_eq!(
        complaint(|| glass(FULL).chosen("battery")),
        "`battery` is a bar, not a choice; this glass has `unit`"
    );
    assert!(complaint(|| glass(FULL).with_label("oz", "")).starts_with("there is no element `oz`"));
    assert!(complaint(|| glass([0, 0, 0x40, 0, 0]).level("battery")).contains("has a gap"));
    assert!(complaint(|| glass([0, 0, 0x0C, 0, 0]).chosen("unit")).ends_with("`kg`, `lb`"));
    assert_eq!(
        complaint(|| Bus::new([Chip::new(0x39)]).glass::<Scale>()),
        "the bus has no chip at address 0x38, sub-address 0"
    );
}

#[test]
fn a_picture_shows_each_electrode_once() {
    let expected = r"

                 |  /
        x         --
                 |  \

                         _
        weight   __ |_|  _|:
                      |.|_
        battery  [##-]
        unit     kg
        signs    Tare
    ";
    assert_eq!(glass(FULL).picture(), Picture::from(expected));
    assert_ne!(glass(FULL).picture(), Picture::from(expected.replace("[##-]", "[#--]").as_str()));
}

#[test]
fn a_picture_can_be_cropped_and_relabelled() {
    let glass = glass(FULL).only(&["unit", "battery"]).with_label("kg", "Kilo");
    assert_eq!(glass.to_string(), "unit     Kilo\nbattery  [##-]");
}

#[test]
fn the_svg_has_unlit_parts_faint() {
    let svg = glass(FULL).only(&["battery"]).svg();
    let steps = svg.lines().filter(|line| line.starts_with("<path"));
    assert_eq!(Vec::from_iter(steps.map(|step| step.contains("opacity"))), [false, false, true]);
}

#[test]
fn the_svg_escapes_labels() {
    let hostile = "</text><a b='&'>\0\u{FFFF}";
    for name in ["weight", "kg", "tare"] {
        let svg = glass(FULL).with_label(name, hostile).svg();
        assert!(svg.contains(">&lt;/text&gt;&lt;a b='&amp;'&gt;  </text>"), "{svg}");
    }
}
