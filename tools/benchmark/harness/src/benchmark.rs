//! The workload's figures beside those of other drivers, and what other firmwares cost.

use anyhow::Result;

use crate::glass::{Gauge, Irregular};
use crate::table::{Ratio, Table};
use crate::{budget, firmware, linked, qemu, replay};

const COLUMNS: [&str; 4] = ["figure", "budget", "Zephyr C", "SegLCDLib"];
const FLASH: [&str; 2] = ["8368", "12128"];
const RAM: [&str; 2] = ["28", "196"];
const INSTRUCTIONS: [&str; 2] = ["3626", "7413"];
const BUS_BYTES: [&str; 2] = ["23.00", "17.00"];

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
    let bytes = Ratio(run.bus_bytes());

    table.heading(title, &COLUMNS);
    table.row("Flash (B)", firmware.flash - none.flash, budget::FLASH, &FLASH);
    table.row("RAM: the frame and the driver (B)", ram, budget::RAM, &RAM);
    table.note("  the deepest stack, with those", &[stack]);
    table.row(
        "Instructions a frame",
        run.instructions_over(&idle),
        budget::INSTRUCTIONS,
        &INSTRUCTIONS,
    );
    table.row("Bus bytes a frame", bytes, Ratio(budget::BUS_BYTES), &BUS_BYTES);
    // Both forms are read through the table, so they are the same glass.
    table.check("The simulator shows every frame", replay::workload::<Gauge>(&run.frames));
    table.check("The baseline holds no runtime helper", linked::no_helpers(&none));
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
    let count = run.instructions_over(&idle);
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
