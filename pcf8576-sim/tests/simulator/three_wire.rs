//! The three-wire bus: as an SPI device, and as pins with the data sheets' timing.

use std::pin::pin;
use std::task::{Context, Waker};

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{Operation, SpiDevice};
use pcf8576_sim::{Bus, Chip, Error, Fault};

/// Writes 1111, 0000 and 1111 from address 0.
const WRITE: [u8; 3] = [0b1010_0000, 0b0111_1000, 0b0111_1000];

/// An HT1621 whose first three addresses hold 0101.
fn bus() -> Bus {
    let bus = Bus::new([Chip::ht1621()]);
    bus.spi().write(&[0b1010_0000, 0b0010_1010, 0b1010_1000]).unwrap();
    bus.take_messages();
    bus
}

fn nibbles(bus: &Bus) -> [u8; 3] {
    let ram = bus.chip(0).ram();
    [ram[0] >> 4, ram[0] & 0xF, ram[1] >> 4]
}

#[test]
fn the_writes_of_a_transaction_are_one_message() {
    let bus = bus();
    let (head, tail) = WRITE.split_at(1);
    let mut operations = [Operation::Write(head), Operation::DelayNs(9), Operation::Write(tail)];
    bus.spi().transaction(&mut operations).unwrap();
    assert_eq!(nibbles(&bus), [0xF, 0x0, 0xF]);
    let [message] = &bus.take_messages()[..] else { panic!("not one message") };
    assert_eq!((message.address, &message.bytes[..]), (0, &WRITE[..]));
    assert_eq!(bus.spi().read(&mut [0]), Err(Error::Read));
}

#[test]
fn a_fault_ends_the_message_and_the_next_starts_afresh() {
    for (fault, stored) in [(Fault::ByteLost, [0x5; 3]), (Fault::AckLost, [0xF, 0x5, 0x5])] {
        let bus = bus();
        bus.fail_after(1, fault);
        assert_eq!(bus.spi().write(&WRITE), Err(Error::Injected));
        assert_eq!(nibbles(&bus), stored);
        bus.spi().write(&WRITE).unwrap();
        assert_eq!(nibbles(&bus), [0xF, 0x0, 0xF]);
    }
}

#[test]
fn a_future_can_be_dropped_at_every_byte() {
    for (polls, stored) in [(2, [0x5; 3]), (3, [0xF, 0x5, 0x5]), (4, [0xF, 0x0, 0xF])] {
        let bus = bus();
        {
            let mut spi = bus.spi();
            let mut write = pin!(embedded_hal_async::spi::SpiDevice::write(&mut spi, &WRITE));
            for _ in 0..polls {
                assert!(write.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending());
            }
        }
        assert_eq!(nibbles(&bus), stored);
        assert_eq!(bus.spi().write(&WRITE), Ok(()));
    }
}

/// In nanoseconds: tCS, tsu1, WR low, tsu, WR high, th and th1.
type Waits = [u32; 7];

/// Writes 1010 to address 0 in 13 clocks, twice.
fn bit_bang(bus: &Bus, waits: Waits) -> Result<(), Error> {
    let [cs_high, cs_setup, low, setup, high, hold, cs_hold] = waits;
    let (mut cs, mut wr, mut data, mut delay) = bus.pins();
    for _ in 0..2 {
        cs.set_low()?;
        delay.delay_ns(cs_setup);
        for (index, bit) in "1010000001010".chars().enumerate() {
            if index > 0 {
                delay.delay_ns(hold);
                data.set_state((bit == '0').into())?;
                delay.delay_ns(high - hold);
            }
            wr.set_low()?;
            delay.delay_ns(low - setup);
            data.set_state((bit == '1').into())?;
            delay.delay_ns(setup);
            wr.set_high()?;
        }
        delay.delay_ns(cs_hold);
        cs.set_high()?;
        delay.delay_ns(cs_high);
    }
    Ok(())
}

#[test]
fn pins_need_not_fill_a_byte() {
    let bus = bus();
    bit_bang(&bus, [5000; 7]).unwrap();
    assert_eq!(nibbles(&bus), [0xA, 0x5, 0x5]);
    assert_eq!(bus.take_messages()[1].bytes, [0b1010_0000, 0b0101_0000]);
}

#[test]
fn each_limit_holds_to_the_nanosecond() {
    let names = ["tCS", "tsu1", "tCLK", "tsu", "tCLK", "th", "th1"];
    let sheets = [
        (Chip::ht1621(), [250, 500, 3340, 60, 3340, 250, 250]),
        (Chip::tm1621(), [4000, 500, 1667, 60, 1667, 250, 250]),
        (Chip::ht1622(), [500, 500, 3340, 60, 3340, 500, 700]),
    ];
    for (chip, least) in sheets {
        let result = |waits| bit_bang(&Bus::new([chip.clone()]), waits);
        let with = |index: usize, wait| {
            let mut waits = least;
            waits[index] = wait;
            result(waits).map_err(|error| error.to_string())
        };
        assert_eq!(result(least), Ok(()));
        for (index, name) in names.into_iter().enumerate() {
            assert!(with(index, least[index] - 1).unwrap_err().ends_with(&format!("({name})")));
            if name == "tCLK" {
                assert_eq!(with(index, 125_000), Ok(()));
                assert_eq!(with(index, 125_001).unwrap_err(), "a pulse of WR was too long (tCLK)");
            }
        }
    }
}

#[test]
fn the_chip_ignores_wr_while_cs_is_high() {
    let bus = bus();
    let (_, mut wr, ..) = bus.pins();
    for _ in 0..16 {
        wr.set_low().and(wr.set_high()).unwrap();
    }
    assert_eq!(bus.take_messages(), []);
}

#[test]
#[should_panic = "this bus has no three-wire chip"]
fn an_i2c_chip_has_no_spi() {
    Bus::new([Chip::bu9796()]).spi();
}
