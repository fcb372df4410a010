//! A sign costs what the bit operation does.

use anyhow::{Result, ensure};

use crate::table::Table;
use crate::{firmware, qemu};

/// In the firmware's order.
const CALLS: [&str; 4] = ["set(lit)", "set(true)", "set(false)", "set(lit) on two electrodes"];

pub fn measure(table: &mut Table) -> Result<()> {
    let [firmware] = firmware::build(["sign"])?;
    let run = qemu::trace(&firmware)?;
    // Each function runs with `false` and with `true`, and the longer path counts.
    let longest =
        run.measurements.chunks(2).flat_map(|both| both.iter().map(|m| m.instructions()).max());
    let counts: Vec<_> = longest.collect();
    ensure!(counts.len() == 1 + 2 * CALLS.len(), "sign measured {} functions", counts.len());

    table.heading("Instructions for a sign", &["figure", "by hand"]);
    let nothing = counts[0];
    for (call, pair) in CALLS.iter().zip(counts[1..].chunks(2)) {
        table.row(call, pair[0] - nothing, pair[1] - nothing);
    }
    Ok(())
}
