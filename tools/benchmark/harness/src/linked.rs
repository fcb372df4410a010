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
    // To their ends, so that the optimiser cannot have cut them short.
    qemu::traffic(&blocking)?;
    qemu::traffic(&asynch)?;
    for (kind, is_kind) in UNWANTED {
        table.check(
            &format!("Drawing and blocking: no {kind}"),
            lacks(&blocking, &control, is_kind),
        );
    }
    table.check("Async: no soft-float", lacks(&asynch, &control, is_float));
    table.check("Async: no core::fmt", lacks(&asynch, &control, is_fmt));
    table.check("Async: no panic but rustc's own", panics_only_if_resumed(&asynch, &control));
    Ok(())
}

pub fn unused(table: &mut Table) -> Result<()> {
    table.heading("What costs no byte", &[]);
    for (claim, pair) in [
        ("Elements that are not used", ["lavish", "lean"]),
        ("The devicetree form", ["benchmark-devicetree", "benchmark"]),
        ("A glass block", ["featherwing", "featherwing-table"]),
    ] {
        table.check(claim, alike(&firmware::build(pair)?));
    }

    let [numbers, letter, text, control, every_call] =
        firmware::build(["benchmark", "lavish", "vim878-text", "control", "every-call"])?;
    let [seven, fourteen, sixteen] = [&SEVEN, &FOURTEEN, &SIXTEEN].map(excerpt);
    let no_data =
        |firmware, needles: &[&[u8]]| absent(Firmware::image, firmware, &control, needles);
    table.check("Any font, for numbers", no_data(&numbers, &[&seven, &fourteen, &sixteen]));
    table.check("Other fonts, for 7 segments", no_data(&letter, &[&fourteen, &sixteen]));
    table.check("Other fonts, for 14 segments", no_data(&text, &[&seven, &sixteen]));
    // `lavish` and `control` both have a bar called `level`.
    table.check("ELEMENTS and DEVICETREE", no_data(&letter, &[b"level", b"compatible"]));

    let no_code_from = |files: &[&[u8]]| {
        [&numbers, &text]
            .into_iter()
            .try_for_each(|f| absent(Firmware::listing, f, &every_call, files))
    };
    table.check("The other controllers", no_code_from(&[b"/ht162x/", b"/bu979x/", b"/generic.rs"]));
    table.check("Calls that are not made", no_code_from(&[b"/time.rs", b"/plain.rs", b"/hex.rs"]));
    Ok(())
}

/// Both have the same size, and send the same bytes.
fn alike([one, other]: &[Firmware; 2]) -> Result<()> {
    let (name, own, others) = (&one.name, one.unpadded(), other.unpadded());
    ensure!(own == others, "{name} takes {own} B, and {} {others}", other.name);
    ensure!(qemu::traffic(one)? == qemu::traffic(other)?, "{name} differs from {}", other.name);
    Ok(())
}

/// A helper in a baseline would be free for the driver.
pub fn no_helpers(baseline: &Firmware) -> Result<()> {
    let helpers = baseline.matching(is_helper);
    ensure!(helpers.is_empty(), "{} holds {helpers:?}", baseline.name);
    Ok(())
}

pub fn no_memcpy(firmware: &Firmware) -> Result<()> {
    let found = firmware.matching(|name| name.contains("memcpy") || name.contains("memmove"));
    ensure!(found.is_empty(), "{} links {}", firmware.name, found.join(", "));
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

/// rustc gives every `async fn` a panic, for a poll after its end. No other may be called.
fn panics_only_if_resumed(firmware: &Firmware, control: &Firmware) -> Result<()> {
    let others = |firmware: &Firmware| -> Result<Vec<String>> {
        let is_on_the_way = |name: &str| is_panic(name) || name.ends_with("rust_begin_unwind");
        let calls = firmware.calls()?.into_iter().filter(|(caller, callee)| {
            !is_on_the_way(caller) && is_panic(callee) && !callee.ends_with("async_fn_resumed")
        });
        Ok(calls.map(|(caller, callee)| format!("{caller} calls {callee}")).collect())
    };
    ensure!(!others(control)?.is_empty(), "the check is blind: it sees none in `control`");
    let found = others(firmware)?;
    ensure!(found.is_empty(), "{}", found.join(", "));
    Ok(())
}

/// Searches what `read` gives. The search must succeed in `control`, or it would prove nothing.
fn absent(
    read: fn(&Firmware) -> Result<Vec<u8>>,
    firmware: &Firmware,
    control: &Firmware,
    needles: &[&[u8]],
) -> Result<()> {
    let (bytes, controls) = (read(firmware)?, read(control)?);
    for needle in needles {
        let is_in = |bytes: &[u8]| bytes.windows(needle.len()).any(|window| window == *needle);
        let shown = needle.escape_ascii();
        ensure!(is_in(&controls), "the check is blind: no \"{shown}\" in {}", control.name);
        ensure!(!is_in(&bytes), "{} holds \"{shown}\"", firmware.name);
    }
    Ok(())
}

/// Some small letters as they lie in flash. They differ in all three fonts.
fn excerpt(font: &Font) -> Vec<u8> {
    ('a'..='h')
        .flat_map(|letter| font.glyph(letter))
        .flat_map(|glyph| (pcf8576::__private::bits_of(glyph) as u16).to_le_bytes())
        .collect()
}
