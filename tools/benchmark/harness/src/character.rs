//! The figures of pcf2119, beside those of Infineon's component.

use anyhow::{Result, bail};

use crate::budget::pcf2119::*;
use crate::table::Table;
use crate::{firmware, qemu};

pub fn measure(table: &mut Table) -> Result<()> {
    let [none, text, bar, checked, screen, format, run] = firmware::build([
        "character-none",
        "character-text",
        "character-bar",
        "character-checked",
        "character-screen",
        "character-format",
        "character-run",
    ])?;
    let run = qemu::trace(&run)?;
    let (&[driver, start_us, print_us, first_bar_us, bar_us], [all, start, print, _, draw]) =
        (&run.reports[..], &run.measurements[..])
    else {
        bail!("character-run reported other figures than these");
    };

    table.heading("pcf2119", &["figure", "budget", "Infineon"]);
    for (name, figure, budget, component) in [
        ("Flash: text and numbers (B)", text.flash - none.flash, TEXT_FLASH, "748"),
        ("  with a horizontal bar", bar.flash - none.flash, BAR_FLASH, "1136"),
        ("  with every result checked", checked.flash - none.flash, CHECKED_FLASH, "-"),
        ("  with print_lines and print_number", screen.flash - none.flash, SCREEN_FLASH, "-"),
        ("  with a write!", format.flash - none.flash, FORMAT_FLASH, "-"),
        ("RAM: the driver and its deepest stack (B)", all.stack, RAM, "268"),
        ("  the driver alone", driver, DRIVER_RAM, "-"),
        ("Bus at 100 kHz, with waits: start (us)", start_us, START_US, "14800"),
        ("  ten characters", print_us, PRINT_US, "1560"),
        ("  a bar of ten cells", bar_us, BAR_US, "1940"),
        ("  the first bar, with its font", first_bar_us, FIRST_BAR_US, "-"),
        ("Instructions: start", start.instructions(), START_INSTRUCTIONS, "-"),
        ("  ten characters", print.instructions(), PRINT_INSTRUCTIONS, "-"),
        ("  a bar of ten cells", draw.instructions(), BAR_INSTRUCTIONS, "-"),
    ] {
        table.row(name, figure, budget, &[component]);
    }
    Ok(())
}
