//! Builds the firmwares, runs them under QEMU, and holds their figures to the budgets.

mod benchmark;
mod budget;
mod cascade;
mod character;
mod firmware;
#[path = "../../segment/src/glass.rs"]
#[allow(dead_code, reason = "only some are read from the simulator")]
mod glass;
mod linked;
#[path = "../../rig/src/port.rs"]
mod port;
mod profile;
mod qemu;
mod replay;
mod sign;
mod table;

use std::num::NonZeroUsize;
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};

use crate::table::Table;

const USAGE: &str = "\
Usage: measure [PART]...                    print figures, and fail past a budget
       measure profile [FIRMWARE [FRAMES]]  print bytes and instructions by symbol

Parts, all by default:
  benchmark   the workload, beside other drivers
  devicetree  the same, with the layout in the devicetree form
  features    signs, integers, text, and a glass with irregular wiring
  demo        the traffic that the demo prints, on the simulator
  linked      no soft-float, core::fmt or panic code
  unused      no bytes for unused elements, fonts and metadata
  sign        a sign beside the bit operation written by hand
  cascade     a flush on 1 to 16 chips
  pcf2119     the character LCD's driver

A firmware is a file of segment/src/bin or character/src/bin. The default is `table`, the benchmark.
The budgets are in harness/src/budget.rs.";

type Part = (&'static str, fn(&mut Table) -> Result<()>);

const PARTS: &[Part] = &[
    ("benchmark", benchmark::table_form),
    ("devicetree", benchmark::devicetree_form),
    ("features", benchmark::features),
    ("demo", benchmark::demo),
    ("linked", linked::unwanted_code),
    ("unused", linked::unused_data),
    ("sign", sign::measure),
    ("cascade", cascade::measure),
    ("pcf2119", character::measure),
];

fn main() -> ExitCode {
    let Err(error) = run() else { return ExitCode::SUCCESS };
    eprintln!("\nerror: {error:#}");
    ExitCode::FAILURE
}

fn run() -> Result<()> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        ["profile"] => profile::print("table", usize::MAX),
        ["profile", firmware] => profile::print(firmware, usize::MAX),
        ["profile", firmware, frames] => {
            let frames: NonZeroUsize = frames.parse().context("FRAMES must be a count, from 1")?;
            profile::print(firmware, frames.get())
        }
        [] => measure(PARTS),
        ref names => measure(&names.iter().map(|name| part(name)).collect::<Result<Vec<_>>>()?),
    }
}

fn part(name: &str) -> Result<Part> {
    let part = PARTS.iter().find(|part| part.0 == name);
    part.copied().with_context(|| format!("no part is called `{name}`\n\n{USAGE}"))
}

fn measure(parts: &[Part]) -> Result<()> {
    let mut table = Table::default();
    for (_, part) in parts {
        part(&mut table)?;
    }
    ensure!(table.failures == 0, "{} of the lines above failed", table.failures);
    Ok(())
}
