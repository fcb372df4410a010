//! What a chip does with the bytes that follow its address.

use super::command::Command;
use super::{Pcf8576, Sleep};
use crate::Error;
use crate::controller::Ram;

impl Pcf8576 {
    /// Executes a command, which every chip on the address does alike (7.7).
    pub fn obey(&mut self, byte: u8, ram: &Ram) {
        let registers = &mut self.registers;
        if registers.sleep == Sleep::Asleep {
            registers.sleep = Sleep::Awake;
        }
        match Command::decode(byte) {
            Command::ModeSet(mode) => registers.mode = mode,
            Command::LoadDataPointer(pin) => registers.pointer = (pin < ram.pins).then_some(pin),
            Command::DeviceSelect(sub_address) => registers.sub_address_counter = sub_address,
            Command::BankSelect { input, output } => {
                (registers.input_bank, registers.output_bank) = (input, output);
            }
            Command::BlinkSelect { alternate, period } => {
                (registers.blink_alternates, registers.blink_period) = (alternate, period);
            }
            Command::Sleep(sleep) if self.can_sleep => {
                registers.sleep = if sleep { Sleep::AtStop } else { Sleep::Awake };
            }
            Command::Sleep(_) | Command::Undefined => {}
        }
    }

    /// Takes a byte of display data (Figure 13), and returns whether this chip acknowledges it.
    ///
    /// A chip that is not selected stores nothing but counts along, which is how a byte runs on
    /// into the next chip (6.10.2). The chip that stores the last bit acknowledges (6.10.4).
    pub fn store(&mut self, bits: [bool; 8], ram: &mut Ram) -> Result<bool, Error> {
        let Some(mut pin) = self.registers.pointer else {
            return if self.is_selected() { Err(Error::UnknownPointer) } else { Ok(false) };
        };
        let bank = self.bank_start(self.registers.input_bank);
        let mut stored = false;
        // In 1:3 the last word has two bits, and BP2 of its pin stays as it was.
        for word in bits.chunks(self.registers.mode.backplanes.into()) {
            stored = self.is_selected();
            if stored {
                (bank..).zip(word).for_each(|(backplane, &bit)| ram[(pin, backplane)] = bit);
            }
            pin = (pin + 1) % ram.pins;
            if pin == 0 {
                self.registers.sub_address_counter = (self.registers.sub_address_counter + 1) % 8;
            }
        }
        self.registers.pointer = Some(pin);
        Ok(stored)
    }

    /// A transfer that ends early leaves the pointer unknown (6.10.1).
    pub fn stop(&mut self, complete: bool) {
        if !complete {
            self.registers.pointer = None;
        }
        if self.registers.sleep == Sleep::AtStop {
            self.registers.sleep = Sleep::Asleep;
        }
    }

    fn is_selected(&self) -> bool {
        self.registers.sub_address_counter == self.sub_address
    }
}
