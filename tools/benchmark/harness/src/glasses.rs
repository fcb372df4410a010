//! Measures the cases, at one `opt-level`.

#[path = "../../glasses/src/glass.rs"]
#[allow(dead_code, reason = "only some are read from the simulator")]
pub mod glass;
#[path = "../../glasses/src/input.rs"]
#[allow(dead_code, reason = "the checks start from the integers that the rest are made of")]
pub mod input;

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result};

use crate::case::Case;
use crate::firmware::{self, OptLevel};
use crate::table::{Ratio, Table, held};
use crate::{budget, linked, qemu};

#[rustfmt::skip]
const COLUMNS: [&str; 10] = [
    "flash", "budget", "instructions", "budget", "stack", "budget", "RAM", "budget", "bus bytes", "budget",
];

pub fn measure(table: &mut Table, cases: &[&Case], level: OptLevel) -> Result<()> {
    let names: BTreeSet<_> = cases.iter().flat_map(|case| [case.name, case.baseline]).collect();
    let mut measured = BTreeMap::new();
    for firmware in firmware::build_at(level, &Vec::from_iter(names))? {
        measured.insert(firmware.name.clone(), (qemu::trace(&firmware)?, firmware));
    }

    table.heading(&format!("Drawing and a flush, at opt-level {}", level.name()), &COLUMNS);
    for case in cases {
        let ((run, firmware), (idle, none)) = (&measured[case.name], &measured[case.baseline]);
        let budgets = budget::CASES.iter().find(|(name, ..)| *name == case.name);
        let &(_, ram, bus_bytes, levels) = budgets.context("a case has no budget")?;
        let [flash, instructions, stack] = levels[level as usize];
        let figures = [
            held(firmware.flash - none.flash, flash),
            held(run.instructions_over(idle), instructions),
            held(run.measurements[0].stack - idle.measurements[0].stack, stack),
            held(run.reports[0] + firmware.statics - none.statics, ram),
            held(Ratio(run.bus_bytes()), Ratio(bus_bytes)),
        ];
        table.figures(case.name, &figures);
    }
    let shows = |case: &&Case| (case.shows)(&measured[case.name].0.frames).context(case.name);
    table.check("The simulator shows every frame", cases.iter().try_for_each(shows));
    let is_bare = |case: &&Case| linked::no_helpers(&measured[case.baseline].1);
    table.check("No baseline holds a runtime helper", cases.iter().try_for_each(is_bare));
    Ok(())
}
