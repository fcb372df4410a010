//! Lights each electrode in turn, and asks what lit.

use std::io::{self, BufRead, Write};

use embedded_hal::i2c::I2c;
use pcf8576::{Probe, ProbeError};

use super::options::Target;
use super::table::Table;
use super::{answer, device};

const INTRODUCTION: &str = "\
Each electrode lights in turn. Type what you see, then Enter:

  1a  1dp  2colon  3g1   a part of digit 1, 2 or 3          -a-
  Low Battery            a sign                            f   b
  6a+6d                  several things at once             -g-
  (an empty line)        nothing lit                       e   c
  <                      step back                          -d-  dp

On 14 or 16 segments, g1 and g2 (likewise a1 a2 d1 d2) are left and right
halves. h i j are the upper \\ | / and k l m the lower / | \\.

End the input (Ctrl-D) to stop early and print the layout so far.
";

/// Fills `table` until the pins or the input end. On an error it keeps what it has.
pub fn run(
    i2c: impl I2c,
    target: Target,
    table: &mut Table,
    input: &mut dyn BufRead,
    prompts: &mut dyn Write,
) -> Result<(), String> {
    let mut probe = Probe::new(i2c, target.part)
        .with_sa0(target.sa0)
        .with_sub_address(target.sub_address)
        .with_mode(target.mode)
        .with_bias(target.bias)
        .with_power_saving(target.power_saving);
    let electrodes: Vec<_> = probe.electrodes().collect();
    let mut say = |text: &str| write!(prompts, "{text}").map_err(|e| format!("cannot ask: {e}"));

    // A wrong address is better heard of before the instructions than after.
    probe.clear().map_err(explain)?;
    say(INTRODUCTION)?;
    while let Some(electrode) = electrodes.get(table.answered()) {
        probe.light(electrode.pin(), electrode.backplane()).map_err(explain)?;
        say(&format!("\n[{}/{}] {electrode}: ", table.answered() + 1, electrodes.len()))?;
        match read_line(input).map_err(|error| format!("cannot read the answer: {error}"))? {
            Some(line) => say(&take(table, &line))?,
            None => break,
        }
    }
    say("\n")?;
    probe.clear().map_err(explain)
}

/// Applies a line to the table, and says what came of it: `24h` may not mean what was meant.
fn take(table: &mut Table, line: &str) -> String {
    if line.trim() == "<" {
        return if table.step_back() { "  back" } else { "  this is the first electrode" }.into();
    }
    let taken = answer::parse(line).and_then(|roles| {
        let names: Vec<_> = roles.iter().map(ToString::to_string).collect();
        table.push(roles).map(|()| names.join(" + "))
    });
    match taken {
        Ok(names) if names.is_empty() => "  nothing".into(),
        Ok(names) => format!("  {names}"),
        Err(problem) => format!("  {problem}; try again"),
    }
}

/// Bytes that are not UTF-8 make a bad answer, not the end of the interview.
fn read_line(input: &mut dyn BufRead) -> io::Result<Option<String>> {
    let mut line = Vec::new();
    let read = input.read_until(b'\n', &mut line)?;
    Ok((read > 0).then(|| String::from_utf8_lossy(&line).into_owned()))
}

fn explain(error: ProbeError<impl embedded_hal::i2c::Error>) -> String {
    match error {
        ProbeError::Bus(error) => device::explain(error),
        other => other.to_string(),
    }
}
