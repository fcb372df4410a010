//! The two wires and the chips on them, a byte at a time (section 7.7 of the data sheet).

use crate::{Chip, Error};

/// One transfer, as far as it got.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Message {
    /// The 7-bit address.
    pub address: u8,
    /// The bytes after the address, up to and including one that failed.
    pub bytes: Vec<u8>,
}

/// What [`Bus::fail_after`](crate::Bus::fail_after) does to a byte. The controller cannot tell
/// the two apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fault {
    /// The byte never reaches the chips.
    ByteLost,
    /// The chips act on the byte, but their acknowledge never reaches the controller.
    AckLost,
}

/// What the chips take the next byte for.
#[derive(Clone, Copy, Debug)]
enum Expect {
    Address,
    Command,
    Data,
    /// They lost power during this transfer, and wait for the next START.
    Nothing,
}

#[derive(Debug, Default)]
pub(crate) struct State {
    pub chips: Vec<Chip>,
    pub log: Vec<Message>,
    pub byte_count: usize,
    /// The fault to come, and how many bytes pass before it.
    pub fault: Option<(usize, Fault)>,
    /// The chips after each byte, while a recording runs.
    pub recording: Option<Vec<Vec<Chip>>>,
    transfer: Option<Transfer>,
}

#[derive(Debug)]
struct Transfer {
    message: Message,
    expect: Expect,
    addressed: bool,
}

impl State {
    /// Sends a START, unless the bus is taken.
    pub fn start(&mut self, address: u8) -> Result<(), Error> {
        if self.transfer.is_some() {
            return Err(Error::Busy);
        }
        let message = Message { address, bytes: Vec::new() };
        self.transfer = Some(Transfer { message, expect: Expect::Address, addressed: false });
        Ok(())
    }

    /// Clocks out one byte. The first of a transfer is the address with its R/W bit.
    pub fn send(&mut self, byte: u8) -> Result<(), Error> {
        let fault = self.fault.take_if(|(before, _)| *before == 0).map(|(_, fault)| fault);
        if let Some((before, _)) = &mut self.fault {
            *before -= 1;
        }
        let transfer = self.transfer.as_mut().expect("a START precedes every byte");
        if transfer.addressed {
            transfer.message.bytes.push(byte);
        }
        transfer.addressed = true;
        let answer = match fault {
            None => transfer.deliver(byte, &mut self.chips),
            Some(Fault::ByteLost) => Err(Error::Injected),
            Some(Fault::AckLost) => {
                let _unheard = transfer.deliver(byte, &mut self.chips);
                Err(Error::Injected)
            }
        };
        self.byte_count += 1;
        if let Some(recording) = &mut self.recording {
            recording.push(self.chips.clone());
        }
        answer
    }

    /// Sends a STOP, after the last byte or (`complete` is false) before it.
    pub fn stop(&mut self, complete: bool) {
        let Some(Transfer { message, expect, addressed }) = self.transfer.take() else { return };
        if !complete && matches!(expect, Expect::Command | Expect::Data) {
            on_address(&mut self.chips, message.address).for_each(Chip::lose_pointer);
        }
        if addressed {
            self.log.push(message);
        }
    }

    pub fn cycle_power(&mut self) {
        self.chips.iter_mut().for_each(Chip::power_on);
        if let Some(transfer) = self.transfer.as_mut().filter(|transfer| transfer.addressed) {
            transfer.expect = Expect::Nothing;
        }
    }
}

impl Transfer {
    fn deliver(&mut self, byte: u8, chips: &mut [Chip]) -> Result<(), Error> {
        let mut listeners = on_address(chips, self.message.address);
        match self.expect {
            Expect::Address => {
                let is_read = byte & 1 == 1;
                if is_read || listeners.next().is_none() {
                    return Err(Error::AddressNack);
                }
                self.expect = Expect::Command;
            }
            Expect::Command => {
                listeners.for_each(|chip| chip.obey(byte));
                let is_last_command = byte & 0x80 == 0;
                if is_last_command {
                    self.expect = Expect::Data;
                }
            }
            Expect::Data => {
                if !listeners.try_fold(false, |ack, chip| Ok(chip.store(byte)? | ack))? {
                    return Err(Error::DataNack);
                }
            }
            Expect::Nothing => return Err(Error::DataNack),
        }
        Ok(())
    }
}

fn on_address(chips: &mut [Chip], address: u8) -> impl Iterator<Item = &mut Chip> {
    chips.iter_mut().filter(move |chip| chip.address == address)
}
