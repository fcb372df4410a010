//! What happens between two pictures: on the glass after each byte, and in each message.

use embedded_hal::i2c::{ErrorType, I2c, Operation};
use pcf8576::Pcf8576;
use pcf8576_sim::{Bus, Error, Message};
use proptest::prelude::*;

use crate::drivers::{Call, Driver};
use crate::history::{change, check};
use crate::panel::{At, Panel};
use crate::panels::{Mux4On40, on_every_panel};

/// A message's commands, and its display data.
pub fn split(bytes: &[u8]) -> (&[u8], &[u8]) {
    let last = bytes.iter().position(|byte| byte & 0x80 == 0).expect("a last command");
    bytes.split_at(last + 1)
}

fn is_subset(small: &[At], large: &[At]) -> bool {
    small.iter().all(|at| large.binary_search(at).is_ok())
}

#[derive(Clone, Debug, PartialEq)]
enum Update {
    Flush,
    Refresh,
    /// A flush by a new driver that has resumed.
    Resume,
}

fn an_update_touches_only_what_changes<P: Panel>() {
    let update = prop_oneof![8 => Just(Update::Flush), 1 => Just(Update::Refresh), 1 => Just(Update::Resume)];
    check::<P, _>((change(), update), |steps| {
        for readings in P::readings() {
            let (bus, mut lit) = (P::bus_under(&readings), P::noise(0));
            let mut lcd = P::Blocking::new(&bus);
            lcd.run(&Call::Flush(P::draw(&lit))).unwrap();
            for (change, update) in steps.iter().take(4) {
                let old = lit.clone();
                change.apply::<P>(&mut lit);
                let both = P::chosen(&Vec::from_iter(old.iter().zip(&lit).map(|(a, b)| a & b)));
                let either = P::chosen(&Vec::from_iter(old.iter().zip(&lit).map(|(a, b)| a | b)));

                if *update == Update::Resume {
                    lcd = P::Blocking::new(&bus);
                    lcd.run(&Call::Resume).unwrap();
                }
                let call = if *update == Update::Refresh { Call::Refresh } else { Call::Flush };
                let moments = bus.record(|| lcd.run(&call(P::draw(&lit))).unwrap());
                assert_eq!(moments.is_empty(), old == lit && *update == Update::Flush);
                for shown in moments.iter().map(P::shown) {
                    assert!(is_subset(&both, &shown), "an electrode went dark in between");
                    assert!(is_subset(&shown, &either), "an electrode of neither frame lit");
                }
                assert_eq!(P::shown(&bus), P::chosen(&lit));
            }
        }
    });
}
on_every_panel!(an_update_touches_only_what_changes);

fn a_first_flush_shows_no_garbage_and_blanks_all_the_ram<P: Panel>() {
    for readings in P::readings() {
        let (bus, lit) = (P::bus_under(&readings), P::noise(3));
        let moments =
            bus.record(|| P::Blocking::new(&bus).run(&Call::Flush(P::draw(&lit))).unwrap());
        let wanted = P::chosen(&lit);
        assert!(moments.iter().all(|moment| is_subset(&P::shown(moment), &wanted)), "{readings:?}");

        let ram = (0..P::sockets().len()).flat_map(|index| bus.chip(index).ram());
        assert_eq!(ram.map(|byte| byte.count_ones() as usize).sum::<usize>(), wanted.len());
    }
}
on_every_panel!(a_first_flush_shows_no_garbage_and_blanks_all_the_ram);

/// A frame with only the electrode of that index lit.
fn alone<P: Panel>(index: usize) -> P {
    P::draw(&Vec::from_iter((0..P::electrodes().len()).map(|other| other == index)))
}

fn each_electrode_lights_alone<P: Panel>() {
    for readings in P::readings() {
        let (bus, electrodes) = (P::bus_under(&readings), P::electrodes());
        let mut lcd = P::Blocking::new(&bus);
        for (index, at) in electrodes.iter().enumerate() {
            lcd.run(&Call::Flush(alone(index))).unwrap();
            assert_eq!(P::shown(&bus), [*at], "{readings:?}");
        }
        lcd.run(&Call::Flush(P::ALL_ON)).unwrap();
        assert_eq!(P::shown(&bus), electrodes);
    }
}
on_every_panel!(each_electrode_lights_alone);

/// An HT162x's shortest write of a whole byte is 9 + 12 bits. A BU979x takes its I2C address, the
/// two halves of a RAM address, and the byte.
fn one_changed_electrode_is_one_shortest_message<P: Panel>() {
    let bus = P::bus();
    let mut lcd = P::Blocking::new(&bus);
    for index in 0..P::electrodes().len() {
        lcd.run(&Call::Flush(P::BLANK)).unwrap();
        bus.take_messages();
        lcd.run(&Call::Flush(alone(index))).unwrap();
        let lengths = Vec::from_iter(bus.take_messages().iter().map(|message| message.bytes.len()));
        assert_eq!(lengths, [3]);
    }
}

mod one_changed_electrode_is_one_shortest_message {
    super::on_every_panel!(one_changed_electrode_is_one_shortest_message in others);
}

fn data_always_select_their_chip_and_stay_inside_it<P: Panel>() {
    let bus = P::bus();
    let mut lcd = Pcf8576::new(bus.clone());
    for seed in 0..8 {
        lcd.flush(&P::draw(&P::noise(seed))).unwrap();
    }
    lcd.refresh(&P::ALL_ON).unwrap();

    // A byte's width in pins, for each value of M1 M0 on each address.
    let mut width = [0; 128];
    for Message { address, bytes, .. } in bus.take_messages() {
        let (commands, data) = split(&bytes);
        let operand = |mask: u8, code: u8| {
            commands.iter().find(|&c| c & mask == code).map(|c| c & !mask & 0x7F)
        };
        if let Some(mode) = operand(0x60, 0x40) {
            width[usize::from(address)] = [2, 8, 4, 3][usize::from(mode & 3)];
        }
        if !data.is_empty() {
            let sub_address = operand(0x78, 0x60).expect("device-select");
            let pointer = operand(0x40, 0x00).expect("load-data-pointer");
            let mut sockets = P::sockets().into_iter();
            let socket = sockets.find(|s| (s.address, s.sub_address) == (address, sub_address));
            let end = usize::from(pointer) + data.len() * width[usize::from(address)];
            assert!(end <= socket.unwrap().pins().into(), "{bytes:02x?} runs past the last pin");
        }
    }
}

mod data_always_select_their_chip_and_stay_inside_it {
    super::on_every_panel!(data_always_select_their_chip_and_stay_inside_it in pcf8576);
}

/// A bus that can read only the stack, as an nRF's DMA can read only RAM.
struct StackOnly(Bus);

impl ErrorType for StackOnly {
    type Error = Error;
}

impl I2c for StackOnly {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Error> {
        let [Operation::Write(bytes)] = operations else { panic!("not a single write") };
        let distance = bytes.as_ptr().addr().abs_diff((&raw const address).addr());
        assert!(distance < 0x4000, "{bytes:02x?} is not on the stack");
        self.0.write(address, bytes)
    }
}

#[test]
fn every_message_is_one_write_from_the_stack() {
    static RAW: [u8; 1] = [0x6A];
    let mut lcd = Pcf8576::new(StackOnly(Mux4On40::bus()));
    lcd.flush(&Mux4On40::BLANK).unwrap();
    lcd.flush(&Mux4On40::ALL_ON).unwrap();
    lcd.refresh(&Mux4On40::ALL_ON).unwrap();
    lcd.set_enabled(false).unwrap();
    lcd.set_blink(pcf8576::Blink::OneHz).unwrap();
    lcd.send_raw(&RAW).unwrap();
    assert_eq!(lcd.release().0.take_messages().last().unwrap().bytes, RAW);
}
