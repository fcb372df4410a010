//! The bus: what it refuses, its faults, its log, and dropped futures.

use std::pin::pin;
use std::task::{Context, Waker};

use embassy_futures::{block_on, join::join};
use embedded_hal::i2c::{Error as _, ErrorKind, I2c, NoAcknowledgeSource, Operation};
use pcf8576_sim::{Bus, Chip, Error, Fault};

/// A bus whose chip holds zeros at S0 to S5, and whose log is empty.
fn bus() -> Bus {
    let mut bus = Bus::new([Chip::new(0x38)]);
    bus.write(0x38, &[0x00, 0, 0, 0]).unwrap();
    bus.take_messages();
    bus
}

fn log(bus: &Bus) -> Vec<(u8, Vec<u8>)> {
    bus.take_messages().into_iter().map(|message| (message.address, message.bytes)).collect()
}

async fn write_async(bus: &Bus, bytes: &[u8]) -> Result<(), Error> {
    embedded_hal_async::i2c::I2c::write(&mut bus.clone(), 0x38, bytes).await
}

#[test]
fn other_addresses_and_reads_get_no_answer() {
    let mut bus = bus();
    for address in [0x39, 0x70, 0xB8] {
        assert_eq!(bus.write(address, &[0x48]), Err(Error::AddressNack));
    }
    assert_eq!(bus.read(0x38, &mut [0]), Err(Error::AddressNack));
    assert_eq!(bus.write_read(0x38, &[0x48], &mut [0]), Err(Error::AddressNack));
    assert_eq!(Error::AddressNack.kind(), ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address));
    assert_eq!(Error::DataNack.kind(), ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data));
}

#[test]
fn shapes_that_real_hals_mishandle_are_refused() {
    let mut bus = bus();
    assert_eq!(bus.write(0x38, &[]), Err(Error::EmptyWrite));
    assert_eq!(block_on(write_async(&bus, &[])), Err(Error::EmptyWrite));
    let mut split = [Operation::Write(&[0x00]), Operation::Write(&[0xFF])];
    assert_eq!(bus.transaction(0x38, &mut split), Err(Error::SplitWrite));
    assert_eq!(log(&bus), []);
}

#[test]
fn data_needs_a_pointer_inside_the_ram() {
    let mut bus = Bus::new([Chip::new(0x38).with_pins(32)]);
    assert_eq!(bus.write(0x38, &[32, 0xFF]), Err(Error::UnknownPointer));
}

#[test]
fn the_log_and_the_count_show_what_was_on_the_wire() {
    let mut bus = Bus::new([Chip::new(0x38)]);
    bus.write(0x38, &[0x48]).unwrap();
    bus.write(0x39, &[0x48]).unwrap_err();
    bus.write(0x38, &[38, 1, 2, 3]).unwrap_err();
    assert_eq!(log(&bus), [(0x38, vec![0x48]), (0x39, vec![]), (0x38, vec![38, 1, 2])]);
    assert_eq!(log(&bus), []);
    assert_eq!(bus.byte_count(), 2 + 1 + 4);
}

#[test]
fn a_fault_strikes_once_at_the_chosen_byte() {
    let cases = [
        (0, Fault::AckLost, [0, 0, 0]),
        (2, Fault::ByteLost, [0, 0, 0]),
        (2, Fault::AckLost, [1, 0, 0]),
        (4, Fault::ByteLost, [1, 2, 0]),
        (4, Fault::AckLost, [1, 2, 3]),
    ];
    for (bytes, fault, ram) in cases {
        let mut bus = bus();
        bus.fail_after(bytes, fault);
        assert_eq!(bus.write(0x38, &[0x00, 1, 2, 3]), Err(Error::Injected));
        assert_eq!(bus.chip(0).ram()[..3], ram);
        assert_eq!(bus.write(0x38, &[0x60, 9]), Err(Error::UnknownPointer));
        assert_eq!(bus.write(0x38, &[0x00, 9]), Ok(()));
    }
}

#[test]
fn a_fault_counts_across_messages() {
    let mut bus = bus();
    bus.fail_after(3, Fault::ByteLost);
    assert_eq!(bus.write(0x38, &[0x48]), Ok(()));
    assert_eq!(bus.write(0x38, &[0x40]), Err(Error::Injected));
    assert!(bus.chip(0).is_enabled());
}

#[test]
fn a_future_can_be_dropped_at_every_byte() {
    let after_polls = [[0, 0], [0, 0], [0, 0], [0, 0], [1, 0], [1, 2]];
    for (polls, ram) in after_polls.into_iter().enumerate() {
        let mut bus = bus();
        {
            let mut write = pin!(write_async(&bus, &[0x00, 1, 2]));
            for _ in 0..polls {
                assert!(write.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending());
            }
        }
        assert_eq!(bus.chip(0).ram()[..2], ram);
        let cut_short = (2..5).contains(&polls);
        assert_eq!(bus.write(0x38, &[0x60, 9]).err(), cut_short.then_some(Error::UnknownPointer));
    }
}

#[test]
fn a_transfer_keeps_the_bus_until_it_ends() {
    let bus = bus();
    let both = block_on(join(write_async(&bus, &[0x00, 1, 2]), write_async(&bus, &[0x04, 3])));
    assert_eq!(both, (Ok(()), Ok(())));
    assert_eq!(bus.chip(0).ram()[..3], [1, 2, 3]);

    let both =
        block_on(join(write_async(&bus, &[0x48]), async { bus.clone().write(0x38, &[0x40]) }));
    assert_eq!(both, (Ok(()), Err(Error::Busy)));
}

#[test]
fn a_power_cut_ends_the_transfer_under_way() {
    let bus = bus();
    let mut write = pin!(write_async(&bus, &[0x80, 0x48]));
    for _ in 0..3 {
        assert!(write.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending());
    }
    bus.cycle_power();
    assert_eq!(block_on(write), Err(Error::DataNack));
    assert!(!bus.chip(0).is_enabled());
}

#[test]
fn a_recording_has_the_chips_after_every_byte() {
    let bus = bus();
    let mut inner = Vec::new();
    let outer = bus.record(|| {
        bus.clone().write(0x38, &[0x00, 1]).unwrap();
        inner = bus.record(|| bus.clone().write(0x38, &[0x00, 2]).unwrap());
    });
    let first_bytes =
        |moments: &[Bus]| Vec::from_iter(moments.iter().map(|bus| bus.chip(0).ram()[0]));
    assert_eq!(first_bytes(&outer), [0, 0, 1, 1, 1, 2]);
    assert_eq!(first_bytes(&inner), [1, 1, 2]);
}

#[test]
fn a_handle_works_from_another_thread() {
    let bus = bus();
    std::thread::scope(|scope| {
        scope.spawn(|| bus.clone().write(0x38, &[0x48]).unwrap());
    });
    assert!(bus.chip(0).is_enabled());
}

#[test]
#[should_panic = "two chips have address 0x38 and sub-address 0"]
fn two_chips_cannot_share_a_sub_address() {
    Bus::new([Chip::new(0x38), Chip::new(0x38).with_pins(32)]);
}
