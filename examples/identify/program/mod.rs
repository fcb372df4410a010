//! The whole program, apart from the process's own streams, so that a test can script it.

mod answer;
#[path = "../../device/mod.rs"]
mod device;
mod interview;
pub mod options;
mod table;

use std::ffi::OsString;
use std::io::{BufRead, Write};
use std::process::ExitCode;

use embedded_hal::i2c::I2c;
use options::{Command, HELP, Target, USAGE};
use pcf8576_sim::{Bus, Chip};
use table::Table;

pub struct Console<'a> {
    pub input: &'a mut dyn BufRead,
    /// Gets the layout and nothing else.
    pub output: &'a mut dyn Write,
    pub prompts: &'a mut dyn Write,
}

pub fn run(arguments: impl IntoIterator<Item = OsString>, mut console: Console<'_>) -> ExitCode {
    let result = match options::parse(arguments) {
        Ok(Command::Help) => print(&mut console, &format!("{USAGE}\n\n{HELP}\n")),
        Ok(Command::Drive(path, target)) => {
            device::open(&path).and_then(|i2c| identify(i2c, target, &mut console))
        }
        Ok(Command::Simulate(target)) => {
            let chip = Chip::new(target.address())
                .with_sub_address(target.sub_address)
                .with_pins(target.part.pins());
            identify(Bus::new([chip]), target, &mut console)
        }
        Err(problem) => Err(format!("{problem}\n{USAGE}\n--help lists the options")),
    };
    let Err(problem) = result else { return ExitCode::SUCCESS };
    // If even this fails, the exit code is all that is left.
    let _ = writeln!(console.prompts, "error: {problem}");
    ExitCode::FAILURE
}

/// Prints the layout even after an error, since the answers took someone's time.
pub fn identify(i2c: impl I2c, target: Target, console: &mut Console<'_>) -> Result<(), String> {
    let mut table = Table::new(target);
    let interview = interview::run(i2c, target, &mut table, console.input, console.prompts);
    let printed = match table.layout() {
        Some(layout) => print(console, &layout),
        None => {
            Err("nothing lit, so there is no layout; docs/bring-up.md says what to check".into())
        }
    };
    interview.and(printed)
}

fn print(console: &mut Console<'_>, text: &str) -> Result<(), String> {
    write!(console.output, "{text}").map_err(|error| format!("cannot print: {error}"))
}
