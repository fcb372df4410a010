//! Colons of two electrodes, and glass that is mounted upside down.

use embedded_hal::i2c::I2c;
use pcf8576_sim::{Bus, Glass, Picture};

pcf8576::lcd_layout! {
    struct Upright;

    #include "two_digits.lcd"
    number time = <&d1 &d2>;
}

pcf8576::lcd_layout! {
    struct UpsideDown;

    #include "two_digits.lcd"
    number time = <&d1 &d2>, rotated;
}

fn glass<L: pcf8576::Layout>(ram: [u8; 3]) -> Glass {
    let mut bus = Bus::for_layout::<L>();
    bus.write(0x38, &[&[0xC8, 0x00], &ram[..]].concat()).unwrap();
    bus.glass::<L>()
}

#[test]
fn a_colon_is_lit_when_both_its_dots_are() {
    let [none, upper, lower, both] =
        [0x00, 0x80, 0x40, 0xC0].map(|dots| glass::<Upright>([0x60, 0xE0, dots]));
    assert_eq!(
        [&none, &upper, &lower, &both].map(|glass| glass.text("time")),
        ["17", "17", "17", "1:7"]
    );
    // A dot is two arcs, and the faint ones share a line with their opacity.
    let lit_dots = |glass: &Glass| {
        let svg = glass.svg();
        svg.lines()
            .filter(|line| !line.contains("opacity"))
            .flat_map(|line| line.matches("a8 8"))
            .count()
            / 2
    };
    assert_eq!([&none, &both].map(lit_dots), [0, 2]);
}

#[test]
fn a_rotated_number_is_pictured_once_and_the_right_way_up() {
    // Strokes d, e, f on the first digit, and e, f on the second.
    let expected = "
                   _
        time    |:  |
                |   |
    ";
    let glass = glass::<UpsideDown>([0x1C, 0x0C, 0xC0]);
    assert_eq!(glass.text("time"), "1:7");
    assert_eq!(glass.picture(), Picture::from(expected));
}
