//! A whole screen from a string, and numbers that keep their place.

use pcf2119::Direction;
use pcf2119::rom::{self, Rom};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{Set, for_each_rom, started};

#[test]
fn lines_replace_every_visible_cell() {
    fn check<R: Rom>(rom: R, set: Set) {
        let (mut lcd, bus) = started(rom, set);
        for (text, rows) in [
            ("HELLO\nWORLD", ["HELLO", "WORLD"]),
            ("HELLO\r\nWORLD\r\n", ["HELLO", "WORLD"]),
            ("ONE", ["ONE", ""]),
            ("\nTWO", ["", "TWO"]),
            ("", ["", ""]),
            ("ONE\n\nTHREE", ["ONE", ""]),
            ("0123456789ABCDEFGH\nLOST", ["0123456789ABCDEF", "GH"]),
            ("0123456789ABCDEF\nNEXT", ["0123456789ABCDEF", "NEXT"]),
            ("0123456789ABCDEF\r\nNEXT", ["0123456789ABCDEF", "NEXT"]),
            ("A\n0123456789ABCDEFLOST", ["A", "0123456789ABCDEF"]),
            ("ÄÄÄÄÄÄÄÄÄÄÄÄÄÄÄ語Ö", ["ÄÄÄÄÄÄÄÄÄÄÄÄÄÄÄ?", "Ö"]),
        ] {
            lcd.print(&"X".repeat(80)).unwrap();
            lcd.print_lines(text).unwrap();
            assert_eq!(bus.chip().rows(), rows, "{set:?} {text:?}");
        }
    }
    for_each_rom!(check);
}

#[test]
fn lines_undo_a_shift_and_keep_the_settings() {
    let (mut lcd, bus) = started(rom::A, Set::A);
    lcd.shift_display(Direction::Left).unwrap();
    lcd.set_entry_direction(Direction::Left).unwrap();
    lcd.set_auto_shift(true).unwrap();
    lcd.print_lines("Hello\nworld").unwrap();

    let chip = bus.chip();
    assert_eq!(chip.rows(), ["Hello", "world"]);
    assert_eq!(chip.address, 0);
    assert!(chip.shift_on_write && !chip.increment);
}

#[test]
fn other_control_characters_are_still_glyphs() {
    let (mut lcd, bus) = started(rom::A, Set::A);
    lcd.print_lines("\x00\ra\r").unwrap();
    assert_eq!(bus.chip().codes()[0][..5], [0, 13, b'a', 13, b' ']);
    lcd.print("\n").unwrap();
    assert_eq!(bus.chip().codes()[0][0], 10);
}

#[test]
fn a_shorter_number_covers_a_longer_one() {
    let (mut lcd, bus) = started(rom::R, Set::R);
    for (value, shown) in [(100, " 100"), (99, "  99"), (-5, "  -5"), (0, "   0")] {
        lcd.home().unwrap();
        lcd.print_number(value, 4).unwrap();
        assert_eq!(bus.chip().rows(), [shown, ""]);
    }
}

/// What `print_number` shows on a blank display.
fn number(value: i32, width: u8) -> String {
    let (mut lcd, bus) = started(rom::S, Set::S);
    lcd.print_number(value, width).unwrap();
    bus.chip().rows().concat()
}

#[test]
fn a_number_gains_a_digit_at_each_power_of_ten() {
    let powers = (0..10).map(|exponent| 10_i32.pow(exponent));
    let values = powers.flat_map(|power| [power - 1, power, 1 - power, -power]);
    for value in values.chain([i32::MIN, i32::MAX]) {
        assert_eq!(number(value, 0), format!("{value}"));
        assert_eq!(number(value, 12), format!("{value:12}"));
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(2119),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_number_reads_as_rust_formats_it(bits: i32, shift in 0..32, width in 0..=16_u8) {
        let value = bits >> shift;
        prop_assert_eq!(number(value, width), format!("{value:0$}", usize::from(width)));
    }
}
