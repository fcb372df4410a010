//! What each method of the driver promises.

use std::time::Duration;

use embassy_futures::block_on;
use embedded_hal::i2c::I2c;
use pcf8576::{Blink, Pcf8576, Pcf8576Async, Sa0};
use pcf8576_sim::{Bus, Chip, Error, Fault};

use crate::panel::{At, Panel};
use crate::panels::{Banks, Mux4On24, Mux4On32, Mux4On40};

/// The cascade has chips on two addresses, and both banks.
fn showing(seed: u64) -> (Bus, Pcf8576<Bus, Banks>) {
    let bus = Banks::bus();
    let mut lcd = Pcf8576::new(bus.clone());
    lcd.flush(&frame(seed)).unwrap();
    bus.take_messages();
    (bus, lcd)
}

fn frame(seed: u64) -> Banks {
    Banks::draw(&Banks::noise(seed))
}

fn picture(seed: u64) -> Vec<At> {
    Banks::chosen(&Banks::noise(seed))
}

/// The glass in each half of a period.
fn phases(bus: &Bus, period_milliseconds: u64) -> [Vec<At>; 2] {
    [(); 2].map(|()| {
        let shown = Banks::shown(bus);
        bus.advance(Duration::from_millis(period_milliseconds / 2));
        shown
    })
}

#[test]
fn a_flush_speaks_only_to_the_chips_that_changed() {
    let (bus, mut lcd) = showing(1);
    let mut next = frame(1);
    next.hb38().toggle();
    lcd.flush(&next).unwrap();
    let [message] = &bus.take_messages()[..] else { panic!("not one message") };
    assert_eq!((message.address, message.bytes[0], message.bytes.len()), (0x39, 0xE3, 3));
}

#[test]
fn errors_are_the_buses_own() {
    let flush = |chip| Pcf8576::new(Bus::new([chip])).flush(&Mux4On40::BLANK);
    assert_eq!(flush(Chip::new(0x39)), Err(Error::AddressNack));
    assert_eq!(flush(Chip::new(0x38).with_sub_address(1)), Err(Error::DataNack));
    assert_eq!(flush(Chip::new(0x38).with_pins(32)), Err(Error::DataNack));
}

#[test]
fn with_sa0_picks_either_address_whichever_the_layout_states() {
    fn check<P: Panel + pcf8576::OneAddress>(low: u8) {
        let socket = P::sockets()[0];
        for (sa0, address) in [(Sa0::Low, low), (Sa0::High, low + 1)] {
            let chip = Chip::new(address).with_sub_address(socket.sub_address);
            let bus = Bus::new([chip.with_pins(socket.pins())]);
            Pcf8576::with_sa0(bus.clone(), sa0).flush(&P::ALL_ON).unwrap();
            assert_eq!(P::shown(&bus), P::electrodes());
            block_on(Pcf8576Async::with_sa0(bus.clone(), sa0).flush(&P::BLANK)).unwrap();
            assert_eq!(P::shown(&bus), []);
        }
    }
    check::<Mux4On40>(0x38);
    check::<Mux4On32>(0x38);
    check::<Mux4On24>(0x3E);
}

#[test]
fn release_gives_the_bus_back_and_leaves_the_picture() {
    let (_, lcd) = showing(1);
    let bus = Pcf8576Async::<_, Banks>::new(lcd.release()).release();
    assert_eq!((Banks::shown(&bus), bus.take_messages()), (picture(1), vec![]));
}

#[test]
fn refresh_mends_interference_that_flush_cannot_see() {
    let (mut bus, mut lcd) = showing(1);
    // Garbage on S0 to S7; then 1:3, half bias, the other banks and blinking.
    bus.write(0x38, &[0xE1, 0x00, 0xA7]).unwrap();
    bus.write(0x38, &[0xCF, 0xFB, 0x71]).unwrap();
    lcd.flush(&frame(1)).unwrap();
    assert_ne!(Banks::shown(&bus), picture(1));

    lcd.refresh(&frame(1)).unwrap();
    assert_eq!(phases(&bus, 500), [picture(1), picture(1)]);
    assert!(!bus.chip(0).is_half_bias());
}

#[test]
fn invalidate_brings_the_picture_back_after_a_power_cut() {
    let (bus, mut lcd) = showing(1);
    bus.cycle_power();
    lcd.flush(&frame(1)).unwrap();
    assert_eq!(Banks::shown(&bus), []);

    lcd.invalidate();
    assert_eq!(bus.take_messages(), []);
    lcd.flush(&frame(1)).unwrap();
    assert_eq!(Banks::shown(&bus), picture(1));
}

#[test]
fn a_disabled_display_stays_dark_and_keeps_up() {
    let (bus, mut lcd) = showing(1);
    let moments = bus.record(|| lcd.set_enabled(false).unwrap());
    assert_eq!(Banks::shown(moments.last().unwrap()), []);

    let moments = bus.record(|| {
        lcd.flush(&frame(2)).unwrap();
        lcd.refresh(&frame(2)).unwrap();
        lcd.invalidate();
        lcd.flush(&frame(3)).unwrap();
    });
    assert!(moments.iter().all(|moment| Banks::shown(moment).is_empty()));
    lcd.set_enabled(true).unwrap();
    assert_eq!(Banks::shown(&bus), picture(3));
}

#[test]
fn blinking_starts_at_once_and_survives_invalidate() {
    for (rate, period) in [(Blink::TwoHz, 500), (Blink::OneHz, 1000), (Blink::HalfHz, 2000)] {
        let (bus, mut lcd) = showing(1);
        lcd.set_blink(rate).unwrap();
        assert_eq!(phases(&bus, period), [picture(1), vec![]]);

        bus.cycle_power();
        lcd.invalidate();
        lcd.flush(&frame(2)).unwrap();
        assert_eq!(phases(&bus, period), [picture(2), vec![]]);

        lcd.set_blink(Blink::Off).unwrap();
        assert_eq!(phases(&bus, period), [picture(2), picture(2)]);
    }
}

#[test]
fn only_turning_on_waits_for_a_first_flush() {
    let bus = Banks::bus();
    let mut lcd = Pcf8576::new(bus.clone());
    lcd.set_enabled(true).unwrap();
    assert_eq!(bus.byte_count(), 0);
    lcd.set_blink(Blink::OneHz).unwrap();
    for chip in [0, 3].map(|index| bus.chip(index)) {
        assert_eq!((chip.is_enabled(), chip.blink_period()), (false, Some(Duration::from_secs(1))));
    }
    lcd.flush(&frame(1)).unwrap();
    assert_eq!(phases(&bus, 1000), [picture(1), vec![]]);
}

#[test]
fn a_setting_that_failed_goes_with_the_next_flush() {
    let (bus, mut lcd) = showing(1);
    bus.fail_after(0, Fault::ByteLost);
    assert_eq!(lcd.set_enabled(false), Err(Error::Injected));
    lcd.flush(&frame(1)).unwrap();
    assert_eq!(Banks::shown(&bus), []);
}

#[test]
fn alternation_needs_no_traffic_and_lasts_until_the_next_flush() {
    for next in [1, 2, 3] {
        let (bus, mut lcd) = showing(3);
        lcd.flush_alternating(&frame(1), &frame(2), Blink::TwoHz).unwrap();
        assert_eq!(phases(&bus, 500), [picture(1), picture(2)]);
        lcd.set_enabled(false).unwrap();
        lcd.set_enabled(true).unwrap();
        assert_eq!(phases(&bus, 500), [picture(1), picture(2)]);

        lcd.flush(&frame(next)).unwrap();
        assert_eq!(phases(&bus, 500), [picture(next), picture(next)]);
    }
}

#[test]
fn alternation_follows_new_frames_and_then_gives_way_to_blinking() {
    let (bus, mut lcd) = showing(1);
    lcd.set_blink(Blink::OneHz).unwrap();
    lcd.flush_alternating(&frame(1), &frame(2), Blink::HalfHz).unwrap();
    lcd.flush_alternating(&frame(3), &frame(4), Blink::HalfHz).unwrap();
    assert_eq!(phases(&bus, 2000), [picture(3), picture(4)]);
    lcd.flush_alternating(&frame(3), &frame(4), Blink::Off).unwrap();
    assert_eq!(phases(&bus, 2000), [picture(3), picture(3)]);

    lcd.flush(&frame(5)).unwrap();
    assert_eq!(phases(&bus, 1000), [picture(5), vec![]]);
}

#[test]
fn alternation_is_the_same_blocking_and_async() {
    let (bus, twin_bus) = (Banks::bus(), Banks::bus());
    let (mut lcd, mut twin) = (Pcf8576::new(bus.clone()), Pcf8576Async::new(twin_bus.clone()));
    for seed in 0..3 {
        lcd.flush_alternating(&frame(seed), &frame(9), Blink::OneHz).unwrap();
        block_on(twin.flush_alternating(&frame(seed), &frame(9), Blink::OneHz)).unwrap();
        assert_eq!(bus.take_messages(), twin_bus.take_messages());
    }
}

#[test]
fn send_raw_goes_to_each_address_and_invalidates() {
    let (bus, mut lcd) = showing(1);
    lcd.send_raw(&[]).unwrap();
    for bytes in [vec![0xEA, 0x40], vec![0xFC; 40]] {
        lcd.send_raw(&bytes).unwrap();
        let sent = Vec::from_iter(bus.take_messages().into_iter().map(|m| (m.address, m.bytes)));
        assert_eq!(sent, [(0x38, bytes.clone()), (0x39, bytes)]);
    }
    assert_eq!(Banks::shown(&bus), []);
    lcd.flush(&frame(1)).unwrap();
    assert_eq!(Banks::shown(&bus), picture(1));
}

#[test]
fn an_async_flush_can_move_between_threads() {
    let bus = Banks::bus();
    let (mut lcd, frame) = (Pcf8576Async::new(bus.clone()), frame(1));
    let flush = lcd.flush(&frame);
    std::thread::scope(|scope| scope.spawn(|| block_on(flush)).join().unwrap()).unwrap();
    assert_eq!(Banks::shown(&bus), picture(1));
}
