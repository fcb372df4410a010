//! The chip model against literal bytes from the PCF8576D data sheet, rev. 15.1.

use std::time::Duration;

use embedded_hal::i2c::I2c;
use pcf8576_sim::{Bus, Chip, Error};

/// One chip at 0x38 with every RAM byte set to `fill`, enabled with the given mode-set command.
fn filled(fill: u8, mode_set: u8) -> Bus {
    let mut bus = Bus::new([Chip::new(0x38)]);
    bus.write(0x38, &[[0x00].as_slice(), &[fill; 20]].concat()).unwrap();
    bus.write(0x38, &[0xE0, mode_set]).unwrap();
    bus
}

/// The (column, row) of every RAM bit that equals `value`.
fn bits(chip: &Chip, value: bool) -> Vec<(usize, usize)> {
    let ram = chip.ram();
    let equal = (0..ram.len() * 8).filter(|n| (ram[n / 8] << (n % 8) >= 0x80) == value);
    equal.map(|n| (n / 4, n % 4)).collect()
}

/// The place of `name` in a table with a line for each row and a word for each column.
fn find(table: &[&str], name: &str) -> Option<(usize, usize)> {
    let in_row = |line: &str| line.split_whitespace().position(|cell| cell == name);
    table.iter().enumerate().find_map(|(row, line)| Some((in_row(line)?, row)))
}

#[test]
fn figure_13_in_every_mode_from_every_pin() {
    let modes: [(u8, &str, &[&str]); 4] = [
        (0x49, "c b a f g e d DP", &["c b a f g e d DP"]),
        (0x4A, "a b f g e c d DP", &["a f e d", "b g c DP"]),
        (0x4B, "b DP c a d g f e", &["b a f", "DP d e", "c g x"]),
        (0x48, "a c b DP f e g d", &["a f", "c e", "b g", "DP d"]),
    ];
    for (mode_set, byte, table) in modes {
        let width = table[0].split(' ').count() as u8;
        for (n, (bit, name)) in
            (0..=40 - width).flat_map(|n| byte.split(' ').enumerate().map(move |b| (n, b)))
        {
            let (column, row) = find(table, name).unwrap();
            let column = column + usize::from(n);

            let mut bus = filled(0x00, mode_set);
            bus.write(0x38, &[n, 0x80 >> bit]).unwrap();
            assert_eq!(bits(&bus.chip(0), true), [(column, row)], "{name} of {byte}");
            assert!(bus.chip(0).is_lit(column as u8, row as u8));

            // "x = data bit unchanged" holds for ones too.
            let mut bus = filled(0xFF, mode_set);
            bus.write(0x38, &[n, !(0x80 >> bit)]).unwrap();
            assert_eq!(bits(&bus.chip(0), false), [(column, row)], "{name} of {byte}");
        }
    }
}

#[test]
fn the_pointer_moves_by_8_4_3_and_2() {
    for (mode_set, step) in [(0x49, 8), (0x4A, 4), (0x4B, 3), (0x48, 2)] {
        let mut bus = filled(0x00, mode_set);
        bus.write(0x38, &[0x01, 0x00, 0x80]).unwrap();
        bus.write(0x38, &[0x60, 0x80]).unwrap();
        assert_eq!(bits(&bus.chip(0), true), [(1 + step, 0), (1 + 2 * step, 0)]);
    }
}

/// Sends bytes `a`, `b`… in 1:3 with one bit set at a time, and looks for that bit in `table`.
fn check_1_3(table: &[&str], letters: &str, send: impl Fn(&mut Bus, &[u8])) {
    for (index, letter) in letters.chars().enumerate() {
        for bit in 0..8 {
            let mut data = vec![0; letters.len()];
            data[index] = 1 << bit;
            let mut bus = filled(0x00, 0x4B);
            send(&mut bus, &data);
            let mut set = bits(&bus.chip(0), true);
            set.retain(|&(column, _)| column <= 9);
            assert_eq!(
                set,
                Vec::from_iter(find(table, &format!("{letter}{bit}"))),
                "{letter}{bit}"
            );
        }
    }
}

#[test]
fn table_6_standard_filling_in_1_3() {
    let table = [
        "a7 a4 a1 b7 b4 b1 c7 c4 c1 d7",
        "a6 a3 a0 b6 b3 b0 c6 c3 c0 d6",
        "a5 a2 -  b5 b2 -  c5 c2 -  d5",
    ];
    check_1_3(&table, "abcd", |bus, data| bus.write(0x38, &[&[0x00], data].concat()).unwrap());
}

#[test]
fn table_7_filling_by_rewriting_in_1_3() {
    // Where the table has "a1/b7", the later bit stays.
    let table = [
        "a7 a4 b7 b4 c7 c4 d7 d4 e7 e4",
        "a6 a3 b6 b3 c6 c3 d6 d3 e6 e3",
        "a5 a2 b5 b2 c5 c2 d5 d2 e5 e2",
    ];
    check_1_3(&table, "abcde", |bus, data| {
        for (pointer, &byte) in [0, 2, 4, 6, 8].into_iter().zip(data) {
            bus.write(0x38, &[pointer, byte]).unwrap();
        }
    });
}

#[test]
fn power_on_leaves_a_dark_glass_over_garbage() {
    let mut bus = Bus::new([Chip::new(0x38)]);
    let first = bus.chip(0);
    assert!((40..120).contains(&bits(&first, true).len()));
    assert!((0..40).all(|pin| (0..4).all(|backplane| !first.is_lit(pin, backplane))));

    bus.write(0x38, &[0xDD, 0xF5, 0xFB, 0xE3, 0x11]).unwrap();
    bus.cycle_power();
    let chip = bus.chip(0);
    assert_ne!(chip.ram(), first.ram());
    assert_eq!((chip.backplanes(), chip.blink_period()), (4, None));
    assert!(!chip.is_enabled() && !chip.is_half_bias() && !chip.is_power_saving());

    // Pointer, counter and banks are 0 again.
    bus.write(0x38, &[0x4A, 0b1001_1001]).unwrap();
    assert_eq!(bus.chip(0).ram()[0] & 0b1100_1100, 0b1000_0100);
    assert!(bus.chip(0).is_lit(0, 0) && !bus.chip(0).is_lit(0, 1));
}

#[test]
fn mode_set_has_a_bit_for_each_setting() {
    let settings = |mode_set| {
        let chip = filled(0, mode_set).chip(0);
        (chip.is_power_saving(), chip.is_enabled(), chip.is_half_bias(), chip.backplanes())
    };
    assert_eq!(settings(0b0101_0001), (true, false, false, 1));
    assert_eq!(settings(0b0100_1010), (false, true, false, 2));
    assert_eq!(settings(0b0100_0111), (false, false, true, 3));
}

#[test]
fn spare_backplanes_repeat_the_used_ones() {
    let lit = |mode_set, column| {
        let chip = filled(column, mode_set).chip(0);
        [0, 1, 2, 3].map(|backplane| u8::from(chip.is_lit(1, backplane)))
    };
    assert_eq!(lit(0x49, 0b1000), [1, 1, 1, 1]);
    assert_eq!(lit(0x4A, 0b0110), [0, 1, 0, 1]);
    assert_eq!(lit(0x4B, 0b0100), [0, 1, 0, 1]);
}

#[test]
fn the_second_bank_is_rows_2_and_3() {
    for (mode_set, rows) in [(0x49, vec![(0, 2), (1, 2)]), (0x4A, vec![(0, 2), (0, 3)])] {
        let mut bus = filled(0x00, mode_set);
        bus.write(0x38, &[0xFA, 0x00, 0xC0]).unwrap();
        assert_eq!(bits(&bus.chip(0), true), rows);
        assert!(!bus.chip(0).is_lit(0, 0));
        bus.write(0x38, &[0x79]).unwrap();
        assert!(bus.chip(0).is_lit(0, 0));
    }
}

#[test]
fn there_are_no_banks_in_1_3_and_1_4() {
    for mode_set in [0x4B, 0x48] {
        let mut bus = filled(0x00, mode_set);
        bus.write(0x38, &[0xFB, 0xF5, 0x00, 0x80]).unwrap();
        assert_eq!(bits(&bus.chip(0), true), [(0, 0)]);
        assert!(bus.chip(0).is_lit(0, 0) && !bus.chip(0).is_alternating());
        bus.advance(Duration::from_millis(250));
        assert!(!bus.chip(0).is_lit(0, 0));
    }
}

#[test]
fn blinking_is_dark_for_half_of_each_period() {
    for (blink_select, half) in [(0x71, 250), (0x72, 500), (0x73, 1000)] {
        let mut bus = filled(0xFF, 0x48);
        bus.write(0x38, &[blink_select]).unwrap();
        assert_eq!(bus.chip(0).blink_period(), Some(Duration::from_millis(2 * half)));
        for (wait, lit) in [(half - 1, true), (1, false), (half - 1, false), (1, true)] {
            bus.advance(Duration::from_millis(wait));
            assert_eq!(bus.chip(0).is_lit(7, 2), lit);
        }
    }
}

#[test]
fn alternate_blinking_swaps_the_banks() {
    let mut bus = filled(0b1000_0010, 0x49);
    bus.write(0x38, &[0x76]).unwrap();
    let lit = || [0, 1].map(|pin| bus.chip(0).is_lit(pin, 0));
    assert_eq!(lit(), [true, false]);
    bus.advance(Duration::from_millis(500));
    assert_eq!(lit(), [false, true]);
}

#[test]
fn the_counter_stays_up_after_the_last_pin() {
    for pins in [24, 32, 40] {
        let mut bus = Bus::new([Chip::new(0x38).with_pins(pins)]);
        bus.write(0x38, &[pins - 2, 0xA5]).unwrap();
        assert_eq!(bus.chip(0).ram().last(), Some(&0xA5));
        assert_eq!(bus.write(0x38, &[0x00, 0x11]), Err(Error::DataNack));
        bus.write(0x38, &[0xE0, 0x00, 0x11]).unwrap();
        assert_eq!(bus.chip(0).ram()[0], 0x11);
    }
}

#[test]
fn bits_past_the_last_chip_are_dropped_and_not_acknowledged() {
    let mut bus = filled(0x00, 0x4B);
    assert_eq!(bus.write(0x38, &[38, 0b0000_0111]), Err(Error::DataNack));
    assert_eq!(bits(&bus.chip(0), true), [(39, 2)]);
}

#[test]
fn a_byte_runs_on_into_the_next_chip() {
    let mut bus = Bus::new([Chip::new(0x38), Chip::new(0x38).with_sub_address(1), Chip::new(0x39)]);
    let other = bus.chip(2);
    bus.write(0x38, &[0xC8, 39, 0x12, 0x34]).unwrap();
    assert_eq!(bus.chip(0).ram()[19] & 0x0F, 0x1);
    assert_eq!((bus.chip(1).ram()[0], bus.chip(1).ram()[1] >> 4), (0x23, 0x4));
    assert!(bus.chip(0).is_enabled() && bus.chip(1).is_enabled());
    assert_eq!(bus.chip(2), other);
}

#[test]
fn each_chip_of_a_mixed_cascade_wraps_at_its_own_last_pin() {
    let mut bus = Bus::new([Chip::new(0x38), Chip::new(0x38).with_sub_address(1).with_pins(32)]);
    bus.write(0x38, &[0xE0, 30, 0x12, 0x34]).unwrap();
    assert_eq!(bus.chip(0).ram()[15..17], [0x12, 0x34]);
    assert_eq!(bus.chip(1).ram()[0], 0x34);

    bus.write(0x38, &[0xE0, 32, 0x56]).unwrap();
    assert_eq!((bus.chip(0).ram()[16], bus.chip(1).ram()[0]), (0x56, 0x34));
}

#[test]
fn only_the_selected_chip_takes_data() {
    let mut bus = Bus::new([2, 5].map(|sub| Chip::new(0x3F).with_pins(24).with_sub_address(sub)));
    let other = bus.chip(0).ram();
    assert_eq!(bus.write(0x3F, &[0x00, 0x5A]), Err(Error::DataNack));
    bus.write(0x3F, &[0xE5, 0x00, 0x5A]).unwrap();
    assert_eq!((bus.chip(0).ram(), bus.chip(1).ram()[0]), (other, 0x5A));
}

#[test]
fn the_commands_of_clones_are_ignored() {
    let mut bus = filled(0x5A, 0x48);
    let before = bus.chip(0);
    bus.write(0x38, &[0xEA, 0x7C]).unwrap();
    assert_eq!(bus.chip(0), before);
}

#[test]
fn a_bl55077_sleeps_from_the_end_of_the_transfer_until_the_next_command() {
    let mut bus = Bus::new([Chip::bl55077(0x38)]);
    let moments = bus.record(|| bus.clone().write(0x38, &[0xC8, 0xEC, 0x00, 0x80]).unwrap());
    assert!(moments.last().unwrap().chip(0).is_lit(0, 0));
    assert!(!bus.chip(0).is_enabled());
    bus.write(0x38, &[0x60]).unwrap();
    assert!(bus.chip(0).is_lit(0, 0));

    let mut bus = Bus::new([Chip::new(0x38)]);
    bus.write(0x38, &[0xC8, 0x6C]).unwrap();
    assert!(bus.chip(0).is_enabled());
}
