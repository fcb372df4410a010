//! The HT162x against bits copied from the command summaries of its data sheets.

use embedded_hal::spi::SpiDevice;
use pcf8576_sim::{Bus, Chip, Error, Reading};

use crate::lit;

/// Sends the digits of `bits`, and zeros to fill the last byte.
fn send(bus: &Bus, bits: &str) -> Result<(), Error> {
    let bits = bits.replace([' ', '-'], "");
    let byte = |bits: &[u8]| (0..8).zip(bits).map(|(n, bit)| (bit - b'0') << (7 - n)).sum();
    bus.spi().write(&Vec::from_iter(bits.as_bytes().chunks(8).map(byte)))
}

/// Blanked and switched on, with all its backplanes.
fn ready(chip: Chip) -> Bus {
    let bus = Bus::new([chip]);
    let bytes = bus.chip(0).ram().len();
    send(&bus, &format!("101 000000 {}", "0".repeat(8 * bytes))).unwrap();
    send(&bus, "100 0000-0001-0 0000-0011-0").unwrap();
    if bytes == 16 {
        send(&bus, "100 0010-1001-0").unwrap();
    }
    bus
}

#[test]
fn an_ht1621s_address_is_its_pin_and_com0_comes_first() {
    for chip in [Chip::ht1621(), Chip::tm1621()] {
        let bus = ready(chip);
        send(&bus, "101 000101 1000 0001 0100").unwrap();
        assert_eq!(lit(&bus.chip(0), 32, 4), [(5, 0), (6, 3), (7, 1)]);
        assert_eq!(bus.chip(0).ram()[2..4], [0x08, 0x14]);
        assert_eq!(send(&bus, "101 100000 1111"), Err(Error::UnknownPointer));
    }
}

#[test]
fn an_ht1622_has_two_addresses_for_each_pin() {
    let bus = ready(Chip::ht1622());
    send(&bus, "101 111101 1000 0100 0001").unwrap();
    assert_eq!(lit(&bus.chip(0), 32, 8), [(30, 4), (31, 1), (31, 7)]);
    assert_eq!((bus.chip(0).backplanes(), &bus.chip(0).ram()[30..]), (8, &[0x08, 0x41][..]));
}

#[test]
fn padding_an_even_count_of_nibbles_overwrites_the_next_address() {
    let bus = ready(Chip::ht1621());
    send(&bus, "101 000010 1111").unwrap();
    send(&bus, "101 000000 1000 1000").unwrap();
    assert_eq!(lit(&bus.chip(0), 32, 4), [(0, 0), (1, 0)]);
}

#[test]
fn spare_bits_and_the_last_address_depend_on_the_reading() {
    use Reading::{NoWrap, SpareBitsStored};
    let cases: [(&[Reading], &[_]); 4] = [
        (&[], &[(0, 1), (1, 2), (31, 0)]),
        (&[SpareBitsStored], &[(0, 1), (1, 2), (2, 0), (2, 2), (31, 0)]),
        (&[NoWrap], &[(31, 0)]),
        (&[NoWrap, SpareBitsStored], &[(31, 0)]),
    ];
    for (readings, expected) in cases {
        let bus = ready(readings.iter().copied().fold(Chip::ht1621(), Chip::with_reading));
        send(&bus, "101 011111 1000 0100 0010 101").unwrap();
        assert_eq!(lit(&bus.chip(0), 32, 4), expected, "{readings:?}");
    }
}

#[test]
fn the_glass_needs_the_oscillator_the_lcd_its_own_clock_and_normal_mode() {
    let undo_and_redo = [
        ("0000-0010-0", "0000-0011-1"),
        ("0000-0000-0 0000-0001-0", "0000-0011-0"),
        ("0000-0000-0 0000-0011-0", "0000-0001-0"),
        ("0001-1100-0", "0001-1011-0"),
        ("1110-0000-0", "1110-0011-0"),
    ];
    for chip in [Chip::ht1621(), Chip::ht1622()] {
        assert!(!chip.is_enabled());
        let bus = ready(chip);
        for (undo, redo) in undo_and_redo {
            send(&bus, &format!("100 {undo}")).unwrap();
            assert!(!bus.chip(0).is_enabled(), "{undo}");
            send(&bus, &format!("100 {redo}")).unwrap();
            assert!(bus.chip(0).is_enabled(), "{redo}");
        }
    }
}

#[test]
fn bias_and_commons_are_undefined_until_they_are_set() {
    let bus = Bus::new([Chip::ht1621()]);
    let drive = || (bus.chip(0).backplanes(), bus.chip(0).is_half_bias());
    let after_power_on = |_| (bus.cycle_power(), drive()).1;
    assert_eq!(std::collections::BTreeSet::from_iter((0..64).map(after_power_on)).len(), 6);

    for (code, expected) in [("0000", (2, true)), ("0111", (3, false)), ("1010", (4, true))] {
        send(&bus, &format!("100 0010-{code}-0")).unwrap();
        assert_eq!(drive(), expected);
    }
}

#[test]
fn commons_that_the_mode_does_not_use_are_dark() {
    let bus = ready(Chip::ht1621());
    send(&bus, "101 000000 1111").unwrap();
    send(&bus, "100 0010-0101-0").unwrap();
    assert_eq!(lit(&bus.chip(0), 32, 4), [(0, 0), (0, 1), (0, 2)]);
}

#[test]
fn a_failed_reset_needs_the_clock_and_normal_mode() {
    let bus = ready(Chip::ht1621().with_reading(Reading::ResetFails));
    send(&bus, "100 0001-1000-0").unwrap();
    assert!(!bus.chip(0).is_enabled());
    send(&bus, "100 1110-0011-0").unwrap();
    assert!(bus.chip(0).is_enabled());
}

#[test]
fn an_ht1621s_tone_has_a_switch_and_an_ht1622s_starts_with_its_pitch() {
    let tones = |chip, commands: [&str; 3]| {
        let bus = ready(chip);
        commands.map(|code| send(&bus, &format!("100 {code}")).map(|()| bus.chip(0).tone_hz()))
    };
    let commands = ["0110-0000-0", "0000-1001-0", "0100-0000-0"];
    assert_eq!(tones(Chip::ht1621(), commands), [Ok(None), Ok(Some(2000)), Ok(Some(4000))]);
    let refused = Err(Error::UndefinedCommand);
    assert_eq!(tones(Chip::ht1622(), commands), [Ok(Some(2000)), refused, Ok(Some(4000))]);
    let stopped = tones(Chip::ht1622(), ["0100-0000-0", "0000-1000-0", "0000-0110-0"]);
    assert_eq!(stopped, [Ok(Some(4000)), Ok(None), Ok(None)]);
}

#[test]
fn what_the_sheets_do_not_define_is_refused() {
    let bus = ready(Chip::ht1621());
    assert_eq!(send(&bus, "100 0010-1100-0"), Err(Error::UndefinedCommand));
    assert_eq!(send(&bus, "011 00000"), Err(Error::UndefinedCommand));
    assert_eq!(send(&bus, "110 000000"), Err(Error::Read));
    assert_eq!(send(&ready(Chip::ht1622()), "100 0010-1001-0"), Err(Error::UndefinedCommand));
}
