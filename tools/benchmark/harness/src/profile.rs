//! Where a firmware's bytes and instructions go.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use anyhow::Result;

use crate::firmware::Firmware;
use crate::qemu;

pub fn print(firmware: &Firmware, frames: usize) -> Result<()> {
    let run = qemu::trace_frames(firmware, frames)?;

    // By address, since the instances of a generic function have one name.
    let mut executed = BTreeMap::new();
    for (&address, &count) in run.measurements.iter().flat_map(|each| &each.executed) {
        *executed.entry(address).or_insert(0) += count;
    }
    let mut symbols: Vec<_> = firmware.symbols.iter().filter(|s| s.is_in_flash()).collect();
    symbols.dedup_by_key(|alias| alias.address);
    symbols.sort_by_key(|symbol| Reverse(symbol.size));

    let frames = run.frames.len().max(1);
    let line = |bytes: usize, count: usize, name: &str| match count {
        0 => println!("{bytes:>6} {:>12}  {name}", ""),
        _ => println!("{bytes:>6} {:>12.1}  {name}", count as f64 / frames as f64),
    };
    println!(" bytes instructions{}", if frames > 1 { " a frame" } else { "" });
    for symbol in &symbols {
        let count = executed.range(symbol.address..symbol.address + symbol.size).map(|(_, n)| n);
        line(symbol.size as usize, count.sum(), &symbol.name);
    }
    let named: usize = symbols.iter().map(|symbol| symbol.size as usize).sum();
    line(firmware.flash.saturating_sub(named), 0, "(constants with no name, and padding)");
    line(firmware.flash, executed.values().sum(), "in all, with the baseline's share");
    println!(
        "\nFor its code: arm-none-eabi-objdump -dC {}",
        firmware.elf.canonicalize()?.display()
    );
    Ok(())
}
