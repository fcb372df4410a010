//! What a chip does with the bytes that follow its address.

use super::Chip;
use super::command::Command;
use crate::Error;

impl Chip {
    /// Executes a command, which every chip on the address does alike (7.7).
    pub(crate) fn obey(&mut self, byte: u8) {
        let registers = &mut self.registers;
        match Command::decode(byte) {
            Command::ModeSet(mode) => registers.mode = mode,
            Command::LoadDataPointer(pin) => registers.pointer = (pin < self.pins).then_some(pin),
            Command::DeviceSelect(sub_address) => registers.sub_address_counter = sub_address,
            Command::BankSelect { input, output } => {
                (registers.input_bank, registers.output_bank) = (input, output);
            }
            Command::BlinkSelect { alternate, period } => {
                (registers.blink_alternates, registers.blink_period) = (alternate, period);
            }
            Command::Undefined => {}
        }
    }

    /// Takes a byte of display data (Figure 13), and returns whether this chip acknowledges it.
    ///
    /// A chip that is not selected stores nothing but counts along, which is how a byte runs on
    /// into the next chip (6.10.2). The chip that stores the last bit acknowledges (6.10.4).
    pub(crate) fn store(&mut self, byte: u8) -> Result<bool, Error> {
        let Some(mut column) = self.registers.pointer else {
            return if self.is_selected() { Err(Error::UnknownPointer) } else { Ok(false) };
        };
        let first_row = self.first_row(self.registers.input_bank);
        let bits = [7, 6, 5, 4, 3, 2, 1, 0].map(|n| byte >> n & 1 == 1);
        let mut stored = false;
        // In 1:3 the last word has two bits, and row 2 of its column stays as it was.
        for word in bits.chunks(self.backplanes().into()) {
            stored = self.is_selected();
            if stored {
                self.ram[usize::from(column)][first_row..][..word.len()].copy_from_slice(word);
            }
            column = (column + 1) % self.pins;
            if column == 0 {
                self.registers.sub_address_counter = (self.registers.sub_address_counter + 1) % 8;
            }
        }
        self.registers.pointer = Some(column);
        Ok(stored)
    }

    /// A transfer that ends early leaves the pointer unknown (6.10.1).
    pub(crate) fn lose_pointer(&mut self) {
        self.registers.pointer = None;
    }

    fn is_selected(&self) -> bool {
        self.registers.sub_address_counter == self.sub_address
    }
}
