//! The traffic that the `demo` firmware prints.

use anyhow::{Context, Result};

use crate::glass::Gauge;
use crate::qemu::{self, Frame};
use crate::table::Table;
use crate::{case, firmware};

pub fn check(table: &mut Table) -> Result<()> {
    let [demo] = firmware::build(["demo"])?;
    let printed = qemu::console(&demo)?;
    let frames = printed.split("frame\n").skip(1).map(parse).collect::<Result<Vec<_>>>()?;
    table.heading("The demo's printed traffic", &[]);
    table.check("The simulator shows every frame", case::workload::<Gauge>(&frames));
    Ok(())
}

fn parse(lines: &str) -> Result<Frame> {
    let message = |line: &str| {
        let bytes = line.split(' ').map(|byte| u8::from_str_radix(byte, 16));
        bytes.collect::<Result<_, _>>().with_context(|| format!("{line:?} is no message"))
    };
    Ok(Frame { messages: lines.lines().map(message).collect::<Result<_>>()?, waited_us: 0 })
}
