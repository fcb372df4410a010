//! A flush's cost grows in line with the number of chips, and its stack does not grow.

use std::any::type_name;

use anyhow::{Context, Result, ensure};
use pcf8576::Layout;
use pcf8576_sim::Glass;

use crate::glass::{Chips1, Chips2, Chips4, Chips8, Chips16};
use crate::qemu::{self, Frame};
use crate::table::{Ratio, Table};
use crate::{budget, firmware, replay};

const CHIPS: [usize; 5] = [1, 2, 4, 8, 16];
/// In the firmware's order.
const FLUSHES: [&str; 3] = ["a first flush", "every byte changed", "nothing changed"];

pub fn measure(table: &mut Table) -> Result<()> {
    let [firmware] = firmware::build(["cascade"])?;
    let run = qemu::trace(&firmware)?;
    let cascades: Vec<_> = run.measurements.chunks(FLUSHES.len()).collect();
    ensure!(cascades.len() == CHIPS.len(), "cascade measured {} layouts", cascades.len());
    let instructions =
        |flush: usize| cascades.iter().map(|c| c[flush].instructions()).collect::<Vec<_>>();
    let stacks: Vec<_> = cascades.iter().flat_map(|c| c.iter().map(|m| m.stack).max()).collect();

    table.heading("Instructions on a cascade of", &["1", "2", "4", "8", "16"]);
    for (index, flush) in FLUSHES.iter().enumerate() {
        table.note(&format!("  {flush}"), &instructions(index));
    }
    table.note("Stack (B)", &stacks);

    table.heading("A late chip's cost over an early one's", &["figure", "budget"]);
    for (index, flush) in FLUSHES.iter().enumerate() {
        let growth = Ratio(growth(&instructions(index)));
        table.row(&format!("  {flush}"), growth, Ratio(budget::CASCADE_GROWTH));
    }
    table.row("The deepest stack (B)", stacks.into_iter().fold(0, usize::max), budget::FLUSH_STACK);

    ensure!(run.frames.len() == run.measurements.len(), "cascade left out a frame");
    let checks =
        [shows::<Chips1>, shows::<Chips2>, shows::<Chips4>, shows::<Chips8>, shows::<Chips16>];
    let mut cascades = checks.iter().zip(run.frames.chunks(FLUSHES.len()));
    table.check(
        "The simulator shows every frame",
        cascades.try_for_each(|(shows, frames)| shows(frames)),
    );
    Ok(())
}

/// The slope from 8 to 16 chips over that from 2 to 4: 1 for a line, and 4 for a square. One chip is
/// no fair start, since the optimiser drops its loop over the chips.
fn growth(costs: &[usize]) -> f64 {
    let slope =
        |i: usize| (costs[i + 1] as f64 - costs[i] as f64) / (CHIPS[i + 1] - CHIPS[i]) as f64;
    // A slope that is not positive would make any growth look small.
    slope(3) / slope(1).max(1.0)
}

/// Every sign lights, goes out, and stays out.
fn shows<L: Layout>(frames: &[Frame]) -> Result<()> {
    let lit = |glass: &Glass| L::ELEMENTS.iter().filter(|sign| glass.is_on(sign.name())).count();
    replay::shows::<L, _>(frames, lit, &[L::ELEMENTS.len(), 0, 0]).context(type_name::<L>())
}
