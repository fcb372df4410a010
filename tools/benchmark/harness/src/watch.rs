//! A second glass adds its tables and its driver, and not the drawing code again.

use anyhow::{Result, ensure};

use crate::firmware::{self, Firmware};
use crate::table::Table;
use crate::{budget, qemu};

/// The watch's stand-in for a driver reports that many words for a frame.
const BACKPLANES: usize = 4;

pub fn measure(table: &mut Table) -> Result<()> {
    let [none, classic, custom, both] =
        firmware::build(["none-screen", "watch-classic", "watch-custom", "watch-both"])?;

    table.heading("The watch, in bytes of flash", &["all", "library", "screens", "driver", "rest"]);
    for firmware in [&classic, &custom, &both] {
        let all = firmware.flash - none.flash;
        let [library, screens, driver] =
            [is_drawing, is_screen, is_driver].map(|kind| size(firmware, kind));
        table.note(
            &firmware.name,
            &[all, library, screens, driver, all - library - screens - driver],
        );
    }

    table.heading("What a second glass adds", &["figure", "budget"]);
    table.row("Flash", both.flash - classic.flash.min(custom.flash), budget::SECOND_GLASS);
    table.check("No drawing code", adds_no_drawing(&both, [&classic, &custom]));
    table.check("Each glass shows what it does alone", draws_alike(&both, [&classic, &custom]));
    Ok(())
}

fn is_drawing(name: &str) -> bool {
    name.contains("pcf8576_core::") && !is_driver(name)
}

fn is_screen(name: &str) -> bool {
    name.starts_with("watch_") && name.contains("::screen")
}

fn is_driver(name: &str) -> bool {
    name.contains("::flush") || name.contains("::controller::")
}

fn size(firmware: &Firmware, is_kind: fn(&str) -> bool) -> usize {
    let own = firmware.symbols.iter().filter(|symbol| is_kind(&symbol.name));
    own.map(|symbol| symbol.size as usize).sum()
}

/// It has no function of the library that neither glass needs alone, and none more often.
fn adds_no_drawing(both: &Firmware, alone: [&Firmware; 2]) -> Result<()> {
    let functions = both.matching(is_drawing);
    ensure!(!functions.is_empty(), "the check is blind: it sees none in {}", both.name);
    for name in functions {
        let copies = |firmware: &Firmware| {
            // Some compilers put a generic function's types in its name, and with them their crate.
            let own = name.replace("watch_both", &firmware.name.replace('-', "_"));
            firmware.symbols.iter().filter(|symbol| symbol.name == own).count()
        };
        ensure!(alone.iter().any(|one| copies(both) <= copies(one)), "{} adds {name}", both.name);
    }
    Ok(())
}

fn draws_alike(both: &Firmware, alone: [&Firmware; 2]) -> Result<()> {
    let shown = qemu::trace(both)?.reports;
    for (index, firmware) in alone.into_iter().enumerate() {
        let (own, wanted) =
            (shown.chunks(BACKPLANES).skip(index).step_by(2), qemu::trace(firmware)?.reports);
        ensure!(wanted.iter().any(|&word| word != 0), "{} lights nothing", firmware.name);
        ensure!(own.eq(wanted.chunks(BACKPLANES)), "{} differs from {}", both.name, firmware.name);
    }
    Ok(())
}
