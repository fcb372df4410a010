//! Literal bytes, worked out from Tables 9 to 15 of the PCF8576D data sheet.
//!
//! Each command is written as its continuation bit, its fixed bits and its operands.
#![allow(clippy::unusual_byte_groupings)]

use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
use pcf8576::{Blink, Layout, Pcf8576};
use pcf8576_sim::{Bus, Message};

use crate::wire::split;

pcf8576::lcd_layout! {
    struct Thermostat;

    chip pcf8576 {
        S0 = d1.d   d1.e  d1.g  d1.f;
        S1 = d1.dp  d1.c  d1.b  d1.a;
        S2 = d2.d   d2.e  d2.g  d2.f;
        S3 = _      d2.c  d2.b  d2.a;
        S4 = bat1   bat2  bat3  heating;
    }

    number temperature = <&d1 &d2>;
    bar battery = <&bat1 &bat2 &bat3>;
}

pcf8576::lcd_layout! {
    struct Duplex;

    chip pcf8566 {
        reg = <0x3f>;
        sub-address = <5>;
        lcd-bias = "1_2";
        powersave-mode;

        S8 = left  _;
        S9 = _     right;
    }
}

fn warm() -> Thermostat {
    let mut frame = Thermostat::BLANK;
    frame.temperature().set(4.5_f32);
    frame.battery().set(2);
    frame.heating().set(true);
    frame
}

/// The messages of a first flush of `frame` and of `calls` after it, each on its own.
fn sent<L: Layout>(frame: &L, calls: impl FnOnce(&mut Pcf8576<Bus, L>)) -> [Vec<Message>; 2] {
    let bus = Bus::for_layout::<L>();
    let mut lcd = Pcf8576::new(bus.clone());
    lcd.flush(frame).unwrap();
    let first = bus.take_messages();
    calls(&mut lcd);
    [first, bus.take_messages()]
}

/// The commands of these messages, in order and without their continuation bits.
fn commands(messages: &[Message]) -> Vec<u8> {
    let commands = messages.iter().flat_map(|message| split(&message.bytes).0);
    commands.map(|command| command & 0x7F).collect()
}

/// The last mode-set, bank-select and blink-select of these messages.
fn settings(messages: &[Message]) -> [Option<u8>; 3] {
    [0x40..0x60, 0x78..0x7C, 0x70..0x78]
        .map(|codes| commands(messages).into_iter().rfind(|command| codes.contains(command)))
}

/// Runs `calls` on a bus that expects exactly these messages.
fn expect<B: AsRef<[u8]>>(messages: &[B], calls: impl FnOnce(&mut Pcf8576<Mock, Thermostat>)) {
    let writes = messages.iter().map(|bytes| Transaction::write(0x38, bytes.as_ref().to_vec()));
    let mut lcd = Pcf8576::new(Mock::new(&writes.collect::<Vec<_>>()));
    calls(&mut lcd);
    lcd.release().done();
}

#[test]
fn new_and_release_send_nothing() {
    expect::<&[u8]>(&[], |_| {});
}

/// The data sheet fixes each byte here, but not how they are grouped into messages. No other test
/// depends on that.
#[test]
fn the_first_flush_blanks_writes_and_enables() {
    let set_up: [&[u8]; 4] = [
        // Mode-set: off, 1:4. Device 0. Pointer 0, then 20. Ten bytes are twenty pins.
        &[0b1_10_0_0_0_00, 0b1_1100_000, 0b0_0_000000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
        &[0b1_10_0_0_0_00, 0b1_1100_000, 0b0_0_010100, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
        // Device 0, pointer 0. A digit is `d e g f dp c b a`: "4." is b c f g, "5" is a c d f g.
        &[0b1_1100_000, 0b0_0_000000, 0b0011_1110, 0b1011_0101, 0b1101_0000],
        // Mode-set: on, 1/3 bias, 1:4. Both banks 0. No blinking.
        &[0b1_10_0_1_0_00, 0b1_11110_0_0, 0b0_1110_0_00],
    ];
    expect(&set_up, |lcd| lcd.flush(&warm()).unwrap());
}

#[test]
fn an_update_is_the_span_that_changed_or_nothing() {
    let [set_up, _] = sent(&warm(), |_| {});
    let mut messages = Vec::from_iter(set_up.into_iter().map(|message| message.bytes));
    messages.extend([
        // Device 0, pointer 2: "7" is a b c.
        vec![0b1_1100_000, 0b0_0_000010, 0b0000_0111],
        // Pointer 4: the heating is off.
        vec![0b1_1100_000, 0b0_0_000100, 0b1100_0000],
        // Pointer 0: "1.", the unchanged "7", and one step.
        vec![0b1_1100_000, 0b0_0_000000, 0b0000_1110, 0b0000_0111, 0b1000_0000],
    ]);
    expect(&messages, |lcd| {
        let mut frame = warm();
        lcd.flush(&frame).unwrap();
        lcd.flush(&frame).unwrap();
        frame.temperature().set(4.7_f32);
        lcd.flush(&frame).unwrap();
        frame.heating().set(false);
        lcd.flush(&frame).unwrap();
        frame.temperature().set(1.7_f32);
        frame.battery().set(1);
        lcd.flush(&frame).unwrap();
    });
}

#[test]
fn the_first_flush_and_refresh_send_every_setting() {
    for messages in sent(&warm(), |lcd| lcd.refresh(&warm()).unwrap()) {
        // On, 1/3 bias, 1:4. Both banks 0. No blinking.
        assert_eq!(settings(&messages), [0b10_0_1_0_00, 0b11110_0_0, 0b1110_0_00].map(Some));
    }
}

#[test]
fn disabling_clears_bit_e() {
    let [_, messages] = sent(&warm(), |lcd| lcd.set_enabled(false).unwrap());
    assert_eq!(settings(&messages)[0], Some(0b10_0_0_0_00));
}

#[test]
fn the_blink_rate_is_bits_bf() {
    let rates = [Blink::Off, Blink::TwoHz, Blink::OneHz, Blink::HalfHz];
    for (rate, command) in rates.into_iter().zip([0x70, 0x71, 0x72, 0x73]) {
        let [_, messages] = sent(&warm(), |lcd| {
            lcd.set_blink(Blink::OneHz).unwrap();
            lcd.set_blink(rate).unwrap();
        });
        assert_eq!(settings(&messages)[2], Some(command));
    }
}

#[test]
fn every_property_of_a_chip_reaches_the_wire() {
    let [messages, _] = sent(&Duplex::ALL_ON, |_| {});
    assert!(messages.iter().all(|message| message.address == 0x3F));
    // Device 5.
    assert!(commands(&messages).contains(&0b1100_101));
    // Power saving, on, 1/2 bias, 1:2.
    assert_eq!(settings(&messages)[0], Some(0b10_1_1_1_10));
}

#[test]
fn alternation_fills_input_bank_1_and_sets_bit_ab() {
    let (mut first, mut second) = (Duplex::BLANK, Duplex::BLANK);
    first.left().set(true);
    second.right().set(true);
    let [_, messages] =
        sent(&first, |lcd| lcd.flush_alternating(&first, &second, Blink::OneHz).unwrap());
    assert!(commands(&messages).contains(&0b11110_1_0));
    // From S8 on, that is BP1 of S9.
    assert!(messages.iter().any(|message| message.bytes.ends_with(&[8, 0b00_01_00_00])));
    assert_eq!(settings(&messages)[2], Some(0b1110_1_10));
}
