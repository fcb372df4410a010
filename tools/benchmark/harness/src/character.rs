//! The figures of pcf2119.

#[path = "../../../../pcf2119/tests/model/mod.rs"]
mod model;

use anyhow::{Context, Result, bail, ensure};
use embedded_hal::delay::DelayNs;

use self::model::{bus::Bus, charts::Set};
use crate::budget::pcf2119::*;
use crate::qemu::{self, Frame};
use crate::table::Table;
use crate::{firmware, replay};

/// One clock at 100 kHz.
const CLOCK_US: usize = 10;

/// The second row after `calls::text`: ten characters, a byte in hexadecimal, and 65,535 cut short.
const TEXT: &str = "  01234567898065";

/// Each firmware that is measured for its size, with its budget and the rows that it leaves.
const SIZES: [(&str, &str, usize, [&str; 2]); 5] = [
    ("Flash: text and numbers (B)", "character-text", TEXT_FLASH, ["", TEXT]),
    ("  with a horizontal bar", "character-bar", BAR_FLASH, ["", "  ████▍     8065"]),
    ("  with every result checked", "character-checked", CHECKED_FLASH, ["", TEXT]),
    (
        "  with print_lines and print_number",
        "character-screen",
        SCREEN_FLASH,
        ["        -5", "Tür"],
    ),
    ("  with a write!", "character-format", FORMAT_FLASH, ["65535 Å", TEXT]),
];

pub fn measure(table: &mut Table) -> Result<()> {
    let [none, run] = firmware::build(["character-none", "character-run"])?;
    let sized = firmware::build(SIZES.map(|(_, name, ..)| name))?;
    let run = qemu::trace(&run)?;
    let [all, start, print, _, bar] = &run.measurements[..] else {
        bail!("character-run made other measurements than these");
    };
    let us = |frame: usize| duration_us(&run.frames[frame]);

    table.heading("pcf2119", &["figure", "budget"]);
    let mut outcome = shows(&run.frames, ["0123456789", "  ████▍"]).context("character-run");
    for ((title, name, budget, rows), firmware) in SIZES.into_iter().zip(&sized) {
        table.row(title, firmware.flash - none.flash, budget);
        outcome = outcome.and(shows(&qemu::traffic(firmware)?, rows).context(name));
    }
    for (title, figure, budget) in [
        ("RAM: the driver and its deepest stack (B)", all.stack, RAM),
        ("  the driver alone", run.reports[0], DRIVER_RAM),
        ("Bus at 100 kHz, with waits: start (us)", us(1), START_US),
        ("  ten characters", us(2), PRINT_US),
        ("  the first bar, with its font", us(3), FIRST_BAR_US),
        ("  a bar of ten cells", us(4), BAR_US),
        ("Instructions: start", start.instructions(), START_INSTRUCTIONS),
        ("  ten characters", print.instructions(), PRINT_INSTRUCTIONS),
        ("  a bar of ten cells", bar.instructions(), BAR_INSTRUCTIONS),
    ] {
        table.row(title, figure, budget);
    }
    table.check("The model shows each firmware's text", outcome);
    Ok(())
}

/// Nine clocks for the address and for each byte, one for START and one for STOP.
fn duration_us(frame: &Frame) -> usize {
    let clocks: usize = frame.messages.iter().map(|message| 9 * message.len() + 2).sum();
    clocks * CLOCK_US + frame.waited_us
}

/// The crate's own tests check its waits, so here the chip gets all the time that it needs.
fn shows(frames: &[Frame], wanted: [&str; 2]) -> Result<()> {
    let mut bus = Bus::new(&[Set::S]);
    for message in frames.iter().flat_map(|frame| &frame.messages) {
        bus.delay_ms(10);
        replay::over_i2c(&mut bus, message)?;
    }
    let shown = bus.chip().rows();
    ensure!(shown == wanted, "it shows {shown:?}, not {wanted:?}");
    Ok(())
}
