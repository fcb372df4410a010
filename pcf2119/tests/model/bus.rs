//! The I2C bus, its clock and its faults.

use std::cell::{RefCell, RefMut};
use std::rc::Rc;

use embassy_futures::{block_on, yield_now};
use embedded_hal::i2c::{ErrorKind, ErrorType, NoAcknowledgeSource, Operation};

use super::charts::Set;
use super::chip::Chip;

/// Nine clocks at 400 kHz. The fastest bus is the likeliest to find a chip busy.
const BYTE_NS: u64 = 22_500;

/// Something that the driver did.
#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    Write { address: u8, bytes: Vec<u8> },
    Wait { ns: u32 },
}

/// A bus with chips on it. It is also the delay, and its clones are the same bus.
#[derive(Clone, Debug)]
pub struct Bus(Rc<RefCell<Wires>>);

#[derive(Debug, Default)]
struct Wires {
    /// The chip at 0x3A, and perhaps one at 0x3B (table 34).
    chips: Vec<Chip>,
    now_ns: u64,
    events: Vec<Event>,
    /// How many more chances to fail are passed up.
    fault_in: Option<usize>,
}

impl Bus {
    /// A bus with one chip for each set, all just reset.
    pub fn new(sets: &[Set]) -> Self {
        let chips = sets.iter().copied().map(Chip::new).collect();
        Self(Rc::new(RefCell::new(Wires { chips, ..Wires::default() })))
    }

    /// The chip with SA0 low.
    pub fn chip(&self) -> RefMut<'_, Chip> {
        self.chip_at(0x3A).unwrap()
    }

    pub fn chip_at(&self, address: u8) -> Option<RefMut<'_, Chip>> {
        let index = usize::from(address.checked_sub(0x3A)?);
        RefMut::filter_map(self.0.borrow_mut(), |wires| wires.chips.get_mut(index)).ok()
    }

    /// What has happened since the last call.
    pub fn take_events(&self) -> Vec<Event> {
        std::mem::take(&mut self.0.borrow_mut().events)
    }

    /// Fails once, at that chance from now. A write has a chance before each of its bytes, and one
    /// after the chip has taken the last.
    pub fn fail_at(&self, chance: Option<usize>) {
        self.0.borrow_mut().fault_in = chance;
    }

    /// Yields before each byte, so that a future can be dropped in the middle of a write.
    async fn transfer(&self, address: u8, operations: &[Operation<'_>]) -> Result<(), ErrorKind> {
        let [Operation::Write(bytes)] = operations else {
            panic!("some modules cannot be read, and some HALs cannot join writes");
        };
        assert!(bytes.len() >= 2, "a write of {bytes:02x?} does nothing");
        self.0.borrow_mut().events.push(Event::Write { address, bytes: bytes.to_vec() });
        self.0.borrow_mut().now_ns += BYTE_NS;
        self.chip_at(address).ok_or(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address))?;

        // Table 10: bit 7 of a control byte says that another follows, and bit 6 is RS.
        let mut control = None;
        for &byte in *bytes {
            yield_now().await;
            self.chance_to_fail()?;
            self.0.borrow_mut().now_ns += BYTE_NS;
            let now_ns = self.0.borrow().now_ns;
            if let Some(bits) = control {
                self.chip_at(address).unwrap().receive(bits & 0x40 != 0, byte, now_ns);
                control = control.filter(|bits| bits & 0x80 == 0);
            } else {
                assert_eq!(byte & 0x3F, 0, "{byte:#04x} is no control byte");
                control = Some(byte);
            }
        }
        yield_now().await;
        self.chance_to_fail()
    }

    fn chance_to_fail(&self) -> Result<(), ErrorKind> {
        let fault_in = &mut self.0.borrow_mut().fault_in;
        let fails = *fault_in == Some(0);
        *fault_in = fault_in.and_then(|chances| chances.checked_sub(1));
        if fails { Err(ErrorKind::Bus) } else { Ok(()) }
    }
}

impl ErrorType for Bus {
    type Error = ErrorKind;
}

impl embedded_hal::i2c::I2c for Bus {
    fn transaction(&mut self, address: u8, steps: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        block_on(self.transfer(address, steps))
    }
}

impl embedded_hal_async::i2c::I2c for Bus {
    async fn transaction(&mut self, to: u8, steps: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        self.transfer(to, steps).await
    }
}

impl embedded_hal::delay::DelayNs for Bus {
    fn delay_ns(&mut self, ns: u32) {
        let mut wires = self.0.borrow_mut();
        wires.now_ns += u64::from(ns);
        wires.events.push(Event::Wait { ns });
    }
}

impl embedded_hal_async::delay::DelayNs for Bus {
    /// No time passes if this is dropped.
    async fn delay_ns(&mut self, ns: u32) {
        yield_now().await;
        embedded_hal::delay::DelayNs::delay_ns(self, ns);
    }
}
