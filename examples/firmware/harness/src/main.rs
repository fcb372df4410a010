//! Builds the firmwares, runs them under QEMU, and holds their figures to the budgets.

mod benchmark;
mod budget;
mod firmware;
#[path = "../../segment/src/glass.rs"]
mod glass;
#[path = "../../rig/src/port.rs"]
mod port;
mod profile;
mod qemu;
mod replay;
mod table;

use std::process::ExitCode;

use anyhow::{Context, Result, ensure};

use crate::table::Table;

const USAGE: &str = "\
Usage: measure [PART]...          print figures, and fail past a budget
       measure profile [FIRMWARE] print bytes and instructions by symbol

Parts, all by default:
  benchmark   the workload on its own glass

A firmware is a file of segment/src/bin or character/src/bin. The default is `table`, the benchmark.
The budgets are in harness/src/budget.rs.";

type Part = (&'static str, fn(&mut Table) -> Result<()>);

const PARTS: &[Part] = &[("benchmark", benchmark::benchmark)];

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
        ["profile"] => profile::print("table"),
        ["profile", firmware] => profile::print(firmware),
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
