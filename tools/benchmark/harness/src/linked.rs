//! What a firmware must not link: soft-float, `core::fmt`, panics, and whatever it does not use.

use anyhow::{Result, ensure};
use pcf8576::__private::{FOURTEEN, Font, SEVEN, SIXTEEN};

use crate::firmware::{self, Firmware};
use crate::qemu;
use crate::table::Table;

/// Tells a kind of code by the name of a symbol.
type Kind = (&'static str, fn(&str) -> bool);

const UNWANTED: [Kind; 3] = [("soft-float", is_float), ("core::fmt", is_fmt), ("panic", is_panic)];

pub fn unwanted_code(table: &mut Table) -> Result<()> {
    let [blocking, asynch, control] =
        firmware::build(["every-call", "every-call-async", "control"])?;
    table.heading("Code that no call but set_fmt links", &[]);
    for (calls, firmware) in [("Drawing and blocking", &blocking), ("Async", &asynch)] {
        // To its end, so that the optimiser cannot have cut it short.
        qemu::console(firmware)?;
        for (kind, is_kind) in UNWANTED {
            table.check(&format!("{calls}: no {kind}"), lacks(firmware, &control, is_kind));
        }
    }
    Ok(())
}

pub fn unused_data(table: &mut Table) -> Result<()> {
    let [lean, lavish, numbers, text, control] =
        firmware::build(["lean", "lavish", "table", "text", "control"])?;
    table.heading("What is not used", &["figure", "budget"]);
    table.row(
        "Flash that unused elements add (B)",
        lavish.flash.saturating_sub(lean.flash),
        0,
        &[],
    );

    let [pasted, typed] = firmware::build(["featherwing", "featherwing-table"])?;
    let added = pasted.flash.saturating_sub(typed.flash);
    table.row("Flash that a glass block adds (B)", added, 0, &[]);

    let [seven, fourteen, sixteen] = [&SEVEN, &FOURTEEN, &SIXTEEN].map(excerpt);
    let absent = |firmware: &Firmware, needles: &[&[u8]]| absent(firmware, &control, needles);
    table.check("Numbers link no font", absent(&numbers, &[&seven, &fourteen, &sixteen]));
    table.check("7 segments link no other font", absent(&lavish, &[&fourteen, &sixteen]));
    table.check("14 segments link no other font", absent(&text, &[&seven, &sixteen]));
    // `lavish` and `control` both have a bar called `level`.
    table.check("No ELEMENTS and no DEVICETREE", absent(&lavish, &[b"level", b"compatible"]));
    Ok(())
}

/// A helper in a baseline would be free for the driver.
pub fn no_helpers(baseline: &Firmware) -> Result<()> {
    let helpers = baseline.matching(is_helper);
    ensure!(helpers.is_empty(), "{} holds {helpers:?}", baseline.name);
    Ok(())
}

/// Whether it comes from the compiler's runtime or from `core`.
fn is_helper(name: &str) -> bool {
    ["__aeabi", "compiler_builtins", "mem"].iter().any(|start| name.starts_with(start))
        || UNWANTED.iter().any(|(_, is_kind)| is_kind(name))
}

fn is_float(name: &str) -> bool {
    // Such as `__aeabi_fmul`, `__aeabi_ui2d` and `__mulsf3`.
    let eabi = name.strip_prefix("__aeabi_").is_some_and(|rest| {
        ["f", "d", "cf", "cd"].iter().any(|start| rest.starts_with(start))
            || rest.ends_with(['f', 'd']) && rest.contains('2')
    });
    let libgcc = name.starts_with("__") && (name.contains("sf") || name.contains("df"));
    eabi || libgcc || name.contains("compiler_builtins::float") || name.contains("libm")
}

fn is_fmt(name: &str) -> bool {
    name.contains("core::fmt")
}

fn is_panic(name: &str) -> bool {
    name.contains("panic")
}

fn lacks(firmware: &Firmware, control: &Firmware, is_kind: fn(&str) -> bool) -> Result<()> {
    ensure!(!control.matching(is_kind).is_empty(), "the check is blind: it sees none in `control`");
    let found = firmware.matching(is_kind);
    ensure!(found.is_empty(), "{} links {}", firmware.name, found.join(", "));
    Ok(())
}

fn absent(firmware: &Firmware, control: &Firmware, needles: &[&[u8]]) -> Result<()> {
    let (image, control) = (firmware.image()?, control.image()?);
    for needle in needles {
        let is_in = |image: &[u8]| image.windows(needle.len()).any(|bytes| bytes == *needle);
        let shown = needle.escape_ascii();
        ensure!(is_in(&control), "the check is blind: it does not see \"{shown}\" in `control`");
        ensure!(!is_in(&image), "{} holds \"{shown}\"", firmware.name);
    }
    Ok(())
}

/// Some small letters as they lie in flash. They differ in all three fonts.
fn excerpt(font: &Font) -> Vec<u8> {
    ('a'..='h').filter_map(|letter| font.strokes(letter)).flat_map(u16::to_le_bytes).collect()
}
