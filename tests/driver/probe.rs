//! Lighting one electrode at a time, with no layout.

use embedded_hal::i2c::I2c;
use pcf8576::{Bias, DriveMode, Part, Probe, ProbeError, Sa0};
use pcf8576_sim::{Bus, Chip, Error};

fn lit(chip: &Chip, pins: u8, backplanes: u8) -> Vec<(u8, u8)> {
    grid(pins, backplanes).into_iter().filter(|&(pin, bp)| chip.is_lit(pin, bp)).collect()
}

fn grid(pins: u8, backplanes: u8) -> Vec<(u8, u8)> {
    (0..pins).flat_map(|pin| (0..backplanes).map(move |backplane| (pin, backplane))).collect()
}

#[test]
fn it_walks_every_electrode_that_a_layout_can_use() {
    let parts = [(Part::Pcf8576D, 0x39, 40), (Part::Pcf8562, 0x39, 32), (Part::Pcf8566, 0x3F, 24)];
    let modes = [DriveMode::Static, DriveMode::Mux2, DriveMode::Mux3, DriveMode::Mux4];
    for (part, address, pins) in parts {
        for (backplanes, mode) in (1..).zip(modes) {
            let bus = Bus::new([Chip::new(address).with_sub_address(6).with_pins(pins)]);
            let probe = Probe::new(bus.clone(), part).with_sa0(Sa0::High).with_sub_address(6);
            let mut probe = probe.with_mode(mode);

            let mut expected = grid(pins, backplanes);
            expected.retain(|&at| backplanes != 3 || at != (pins - 1, 2));
            let walk = probe.electrodes().map(|at| (at.pin(), at.backplane()));
            assert_eq!(walk.collect::<Vec<_>>(), expected);

            for (pin, backplane) in expected {
                probe.light(pin, backplane).unwrap();
                assert_eq!(lit(&bus.chip(0), pins, backplanes), [(pin, backplane)]);
                assert_eq!(bus.chip(0).backplanes(), backplanes);
            }
            probe.clear().unwrap();
            assert_eq!(lit(&bus.chip(0), pins, backplanes), []);
        }
    }
}

#[test]
fn it_needs_nothing_of_the_chips_earlier_state() {
    let mut bus = Bus::new([Chip::new(0x38)]);
    let mut probe = Probe::new(bus.clone(), Part::Pcf8576).with_mode(DriveMode::Mux2);
    probe = probe.with_bias(Bias::Half);
    // Static, the other banks, blinking, another sub-address.
    bus.write(0x38, &[0xD9, 0xFB, 0xF5, 0x63]).unwrap();
    for _ in 0..2 {
        probe.light(17, 1).unwrap();
        let chip = bus.chip(0);
        assert_eq!((lit(&chip, 40, 2), chip.blink_period()), (vec![(17, 1)], None));
        assert!(chip.is_half_bias() && !chip.is_power_saving());
        bus.cycle_power();
    }
}

#[test]
fn power_saving_is_on_whenever_the_glass_is() {
    let bus = Bus::new([Chip::new(0x38)]);
    let mut probe = Probe::new(bus.clone(), Part::Pcf8576).with_power_saving(true);
    let moments = bus.record(|| (0..2).for_each(|pin| probe.light(pin, 0).unwrap()));
    let mut chips = moments.iter().map(|moment| moment.chip(0));
    assert!(chips.all(|chip| chip.is_power_saving() || !chip.is_enabled()));
    assert_eq!(lit(&bus.chip(0), 40, 4), [(1, 0)]);
}

#[test]
fn it_leaves_a_smaller_chip_of_the_cascade_alone() {
    let bus = Bus::new([Chip::new(0x38), Chip::new(0x38).with_sub_address(1).with_pins(32)]);
    let before = bus.chip(1).ram();
    Probe::new(bus.clone(), Part::Pcf8576D).light(32, 0).unwrap();
    assert_eq!((lit(&bus.chip(0), 40, 4), bus.chip(1).ram()), (vec![(32, 0)], before));
}

#[test]
fn it_refuses_what_the_chip_lacks_without_touching_the_bus() {
    let bus = Bus::new([Chip::new(0x38).with_pins(32)]);
    let mut probe = Probe::new(bus, Part::Pcf8562).with_mode(DriveMode::Mux3);
    for (pin, backplane) in [(32, 0), (0, 3), (31, 2), (255, 255)] {
        assert_eq!(probe.light(pin, backplane), Err(ProbeError::NoSuchElectrode));
    }
    let mut probe = probe.with_sub_address(8);
    assert_eq!(probe.light(0, 0), Err(ProbeError::NoSuchSubAddress));
    assert_eq!(probe.release().byte_count(), 0);
}

#[test]
fn each_nack_tells_what_is_miswired() {
    let light = |chip| Probe::new(Bus::new([chip]), Part::Pcf8576).light(0, 0);
    assert_eq!(light(Chip::new(0x39)), Err(ProbeError::Bus(Error::AddressNack)));
    assert_eq!(light(Chip::new(0x38).with_sub_address(1)), Err(ProbeError::Bus(Error::DataNack)));
}
