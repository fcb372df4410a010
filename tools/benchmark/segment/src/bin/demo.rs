//! Runs the workload, and prints its bus traffic: a line of hexadecimal for each message, address
//! first, under a heading for each frame.

#![no_std]
#![no_main]

use core::fmt::{self, Write};

use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, Operation};
use rig::Console;
use segment::{glass::Gauge, workload};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut console = Console::open();
    rig::exit(workload::with_display(Printer(console), |glass: &mut Gauge, large, small| {
        writeln!(console, "frame").unwrap();
        glass.num_large().set(large);
        glass.num_small().set(small);
    }))
}

struct Printer(Console);

impl Printer {
    fn print(&mut self, address: u8, message: &[u8]) -> fmt::Result {
        write!(self.0, "{address:02x}")?;
        message.iter().try_for_each(|byte| write!(self.0, " {byte:02x}"))?;
        writeln!(self.0)
    }
}

impl ErrorType for Printer {
    type Error = ErrorKind;
}

impl I2c for Printer {
    fn transaction(&mut self, address: u8, parts: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        let [Operation::Write(message)] = parts else { return Err(ErrorKind::Other) };
        self.print(address, message).map_err(|_| ErrorKind::Other)
    }
}
