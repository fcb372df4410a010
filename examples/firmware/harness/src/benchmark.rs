//! The workload's figures, beside those of other drivers.

use anyhow::{Result, ensure};
use pcf8576::Layout;

use crate::budget::{self, Workload};
use crate::firmware::{self, Firmware};
use crate::glass::Gauge;
use crate::qemu;
use crate::replay::{self, FRAMES};
use crate::table::Table;

const PEERS: [&str; 5] = ["must", "goal", "Zephyr C", "SegLCDLib", "Infineon"];
const FLASH: [&str; 5] = ["1600", "836", "8368", "-", "748"];
const RAM: [&str; 5] = ["28", "28", "28", "-", "268"];
const INSTRUCTIONS: [&str; 5] = ["1400", "725", "3626", "-", "-"];
const BUS_BYTES: [&str; 5] = ["10", "9.81", "23", "17", "-"];

/// The benchmark itself.
pub fn benchmark(table: &mut Table) -> Result<()> {
    let [none, firmware] = firmware::build(["none", "table"])?;
    table.heading("pcf8576, table form", &PEERS);
    workload::<Gauge>(table, &firmware, &none, &budget::BENCHMARK)
}

fn workload<L: Layout>(
    table: &mut Table,
    firmware: &Firmware,
    none: &Firmware,
    budget: &Workload,
) -> Result<()> {
    let (run, idle) = (qemu::trace(firmware)?, qemu::trace(none)?);
    let (ours, theirs) = (&run.measurements[0], &idle.measurements[0]);
    let each_frame = |total: usize| total as f64 / FRAMES as f64;

    let flash = firmware.flash - none.flash;
    let ram = run.reports[0] + firmware.statics - none.statics;
    let instructions = ours.instructions() - theirs.instructions();
    let bus_bytes = run.frames.iter().flatten().map(Vec::len).sum();
    table.row("Flash (B)", flash as f64, budget.flash, &FLASH);
    table.row("RAM: the frame and the driver (B)", ram as f64, budget.ram, &RAM);
    table.note("  with the deepest stack", (ours.stack - theirs.stack) as f64);
    table.row("Instructions a frame", each_frame(instructions), budget.instructions, &INSTRUCTIONS);
    table.row("Bus bytes a frame", each_frame(bus_bytes), budget.bus_bytes, &BUS_BYTES);
    table.check("The simulator shows every frame", replay::check::<L>(&run.frames));
    table.check("The baseline holds no runtime helper", no_helpers(none));
    Ok(())
}

/// A helper in the baseline would be free for the driver.
fn no_helpers(none: &Firmware) -> Result<()> {
    let names = none.symbols.iter().map(|symbol| &symbol.name);
    let marks =
        ["__aeabi", "compiler_builtins", "memcpy", "memset", "core::fmt", "panic", "OUTLINED"];
    let helpers: Vec<_> = names.filter(|name| marks.iter().any(|m| name.contains(m))).collect();
    ensure!(helpers.is_empty(), "it holds {helpers:?}");
    Ok(())
}
