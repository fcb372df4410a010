//! The workload's figures beside those of other drivers, and what other firmwares cost.

use anyhow::{Result, ensure};

use crate::firmware::{self, Firmware};
use crate::glass::{Gauge, Irregular};
use crate::qemu::{self, Run};
use crate::replay::{self, FRAMES};
use crate::table::{Ratio, Table};
use crate::{budget, linked};

const COLUMNS: [&str; 7] =
    ["figure", "budget", "must", "goal", "Zephyr C", "SegLCDLib", "Infineon"];
const FLASH: [&str; 5] = ["1600", "836", "8368", "-", "748"];
const RAM: [&str; 5] = ["28", "28", "28", "-", "268"];
const INSTRUCTIONS: [&str; 5] = ["1400", "725", "3626", "-", "-"];
const BUS_BYTES: [&str; 5] = ["10.00", "9.81", "23.00", "17.00", "-"];

/// The frames that are counted on irregular wiring, where all of them would take minutes.
const SAMPLE: usize = 100;

pub fn table_form(table: &mut Table) -> Result<()> {
    benchmark(table, "The benchmark, table form", "table")
}

pub fn devicetree_form(table: &mut Table) -> Result<()> {
    benchmark(table, "The benchmark, devicetree form", "devicetree")
}

fn benchmark(table: &mut Table, title: &str, name: &str) -> Result<()> {
    let [none, firmware] = firmware::build(["none", name])?;
    let (idle, run) = (qemu::trace(&none)?, qemu::trace(&firmware)?);
    let ram = run.reports[0] + firmware.statics - none.statics;
    let stack = run.measurements[0].stack - idle.measurements[0].stack;
    let bytes: usize = run.frames.iter().flatten().map(Vec::len).sum();
    let bytes = Ratio(bytes as f64 / FRAMES as f64);

    table.heading(title, &COLUMNS);
    table.row("Flash (B)", firmware.flash - none.flash, budget::FLASH, &FLASH);
    table.row("RAM: the frame and the driver (B)", ram, budget::RAM, &RAM);
    table.note("  the deepest stack, with those", &[stack]);
    table.row(
        "Instructions a frame",
        instructions(&run, &idle),
        budget::INSTRUCTIONS,
        &INSTRUCTIONS,
    );
    table.row("Bus bytes a frame", bytes, Ratio(budget::BUS_BYTES), &BUS_BYTES);
    // Both forms are read through the table, so they are the same glass.
    table.check("The simulator shows every frame", replay::workload::<Gauge>(&run.frames));
    table.check("The baseline holds no runtime helper", no_helpers(&none));
    Ok(())
}

pub fn features(table: &mut Table) -> Result<()> {
    let [none, signs, integers, text, format, irregular] =
        firmware::build(["none", "signs", "integers", "text", "format", "irregular"])?;
    let (idle, run) = (qemu::trace_frames(&none, SAMPLE)?, qemu::trace_frames(&irregular, SAMPLE)?);
    let frames = qemu::traffic(&irregular)?;

    table.heading("Other firmwares", &["figure", "budget"]);
    for (name, firmware, budget) in [
        ("Flash: signs only (B)", signs, budget::SIGNS_FLASH),
        ("  integers only", integers, budget::INTEGERS_FLASH),
        ("  text on 14 segments", text, budget::TEXT_FLASH),
        ("  set_fmt on 14 segments", format, budget::FORMAT_FLASH),
        ("  the workload on irregular wiring", irregular, budget::IRREGULAR_FLASH),
    ] {
        table.row(name, firmware.flash - none.flash, budget, &[]);
    }
    let count = instructions(&run, &idle);
    table.row(
        "Instructions a frame of that, first 100",
        count,
        budget::IRREGULAR_INSTRUCTIONS,
        &[],
    );
    table.check("The simulator shows every frame of that", replay::workload::<Irregular>(&frames));
    Ok(())
}

pub fn demo(table: &mut Table) -> Result<()> {
    let [demo] = firmware::build(["demo"])?;
    let frames = replay::parse(&qemu::console(&demo)?)?;
    table.heading("The demo's printed traffic", &[]);
    table.check("The simulator shows every frame", replay::workload::<Gauge>(&frames));
    Ok(())
}

/// For each frame, rounded up.
fn instructions(run: &Run, idle: &Run) -> usize {
    (run.measurements[0].instructions() - idle.measurements[0].instructions())
        .div_ceil(run.frames.len())
}

/// A helper in the baseline would be free for the driver.
fn no_helpers(none: &Firmware) -> Result<()> {
    let helpers = none.matching(linked::is_helper);
    ensure!(helpers.is_empty(), "it holds {helpers:?}");
    Ok(())
}
