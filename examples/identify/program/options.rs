//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use lexopt::prelude::*;
use pcf8576::{Bias, DriveMode, Part, Sa0};

pub const USAGE: &str = "usage: identify [OPTIONS] DEVICE
       identify [OPTIONS] --simulate";

pub const HELP: &str = "\
Lights each electrode of a glass in turn, asks what lit, and prints an `lcd_layout!` for it.
The questions go to stderr and the layout to stdout, so redirect that to a file.

  DEVICE              a Linux I2C device, such as /dev/i2c-1
  --simulate          use a simulated chip instead
  --part NAME         pcf8576 (default), pcf8576c, pcf8576d, pcf85176, pca85176,
                      pcf8562, pcf85162, pcf8566, bl55077 or bl55066
  --address ADDRESS   0x38 (default) or 0x39; on a pcf8566 or bl55066, 0x3e (default)
                      or 0x3f
  --sub-address N     0 (default) to 7: the levels of pins A2, A1 and A0
  --mode MODE         static, 1:2, 1:3 or 1:4 (default)
  --bias BIAS         1/3 (default) or 1/2
  --power-saving      the board clocks its chip for power saving, so the glass
                      flickers without this
  -h, --help          print this";

pub enum Command {
    Help,
    Simulate(Target),
    Drive(PathBuf, Target),
}

/// The chip to probe.
#[derive(Clone, Copy)]
pub struct Target {
    pub part: Part,
    pub sa0: Sa0,
    pub sub_address: u8,
    pub mode: DriveMode,
    pub bias: Bias,
    pub power_saving: bool,
}

impl Target {
    pub fn address(self) -> u8 {
        self.part.address(self.sa0)
    }
}

pub fn parse(arguments: impl IntoIterator<Item = OsString>) -> Result<Command, lexopt::Error> {
    let mut target = Target {
        part: Part::Pcf8576,
        sa0: Sa0::Low,
        sub_address: 0,
        mode: DriveMode::Mux4,
        bias: Bias::Third,
        power_saving: false,
    };
    let (mut device, mut simulate, mut address) = (None, false, None);
    let mut parser = lexopt::Parser::from_args(arguments);
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") => return Ok(Command::Help),
            Long("simulate") => simulate = true,
            Long("part") => target.part = parser.value()?.parse_with(part)?,
            Long("address") => address = Some(parser.value()?),
            Long("sub-address") => target.sub_address = parser.value()?.parse_with(sub_address)?,
            Long("mode") => target.mode = parser.value()?.parse_with(mode)?,
            Long("bias") => target.bias = parser.value()?.parse_with(bias)?,
            Long("power-saving") => target.power_saving = true,
            Value(path) if device.is_none() => device = Some(path.into()),
            _ => return Err(argument.unexpected()),
        }
    }
    // These two come last, since they depend on the part.
    if let Some(address) = address {
        target.sa0 = address.parse_with(|text| sa0(text, target.part))?;
    }
    if target.power_saving && !target.part.has_power_saving() {
        return Err(format!("a {} has no power-saving mode", target.part).into());
    }
    match (device, simulate) {
        (Some(path), false) => Ok(Command::Drive(path, target)),
        (None, true) => Ok(Command::Simulate(target)),
        _ => Err("give either a device, such as /dev/i2c-1, or --simulate".into()),
    }
}

fn part(text: &str) -> Result<Part, String> {
    let names = || Vec::from_iter(Part::ALL.iter().map(|part| part.name())).join(", ");
    let part = Part::ALL.iter().find(|part| part.name().eq_ignore_ascii_case(text));
    part.copied().ok_or_else(|| format!("the parts are {}", names()))
}

/// Always hexadecimal, with or without `0x`, since `i2cdetect` prints it bare.
fn sa0(text: &str, part: Part) -> Result<Sa0, String> {
    let number = u8::from_str_radix(text.to_lowercase().trim_start_matches("0x"), 16).ok();
    let [low, high] = [Sa0::Low, Sa0::High].map(|sa0| part.address(sa0));
    match number {
        Some(address) if address == low => Ok(Sa0::Low),
        Some(address) if address == high => Ok(Sa0::High),
        Some(byte) if byte == low << 1 || byte == high << 1 => {
            Err(format!("that is the 8-bit form of address {:#04x}", byte >> 1))
        }
        _ => Err(format!("a {part} is at address {low:#04x} or {high:#04x}")),
    }
}

fn sub_address(text: &str) -> Result<u8, &'static str> {
    text.parse().ok().filter(|&number| number < 8).ok_or("a sub-address is 0 to 7")
}

fn mode(text: &str) -> Result<DriveMode, &'static str> {
    let backplanes = if text == "static" { "1" } else { text.strip_prefix("1:").unwrap_or(text) };
    let mode = backplanes.parse().ok().and_then(DriveMode::from_backplanes);
    mode.ok_or("the modes are static, 1:2, 1:3 and 1:4")
}

fn bias(text: &str) -> Result<Bias, &'static str> {
    match text {
        "1/3" | "1_3" => Ok(Bias::Third),
        "1/2" | "1_2" => Ok(Bias::Half),
        _ => Err("the bias is 1/3 or 1/2"),
    }
}
