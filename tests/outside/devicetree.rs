//! `DEVICETREE` is real devicetree source, and means what its layout means.

use std::fmt::Write;

use pcf8576::{Element, ElementKind};

use crate::scratch::{ROOT, Scratch};

/// A layout's file, and what the macro made of it.
type Layout = (&'static str, &'static str, &'static [Element]);

macro_rules! layouts {
    ($($path:literal),*) => {[$({
        pcf8576::lcd_layout! { struct Panel; #include $path }
        ($path, Panel::DEVICETREE, Panel::ELEMENTS)
    }),*]};
}

// A layout warns as a deprecation, and none of these may.
#[deny(deprecated)]
const LAYOUTS: [Layout; 11] = layouts!(
    "examples/layouts/clock.lcd",
    "examples/layouts/gauge.lcd",
    "examples/layouts/scroll.lcd",
    "examples/layouts/thermometer.lcd",
    "tests/glasses/gauge_4plus6.lcd",
    "tests/glasses/mjwsd05_clock_thermometer.lcd",
    "tests/glasses/temp_humidity.lcd",
    "tests/glasses/tesla_4dr821b.lcd",
    "tests/glasses/vim878.lcd",
    "pcf8576-macros/src/tests/seeds/nodes.overlay",
    "pcf8576-macros/src/tests/seeds/table.lcd"
);

#[test]
#[ignore = "needs dtc, from the device-tree-compiler package"]
fn dtc_compiles_it() {
    let scratch = Scratch::new("dtc", "2024");
    for (path, source, _) in LAYOUTS {
        scratch.write("layout.dts", source);
        let strict = ["-Eunit_address_vs_reg", "-Ereg_format", "-Eunique_unit_address"];
        let tree = scratch.run("dtc", &[&strict[..], &["-O", "dts", "layout.dts"]].concat());
        assert!(tree.contains("compatible = \"lcd-digit\""), "{path}");
    }
}

#[test]
#[ignore = "needs dtc, from the device-tree-compiler package"]
fn dtc_compiles_it_for_a_chip_with_no_address() {
    pcf8576::lcd_layout! { struct Panel; chip generic { S63 = _ _ _ _ _ _ _ last; } }
    let scratch = Scratch::new("dtc-generic", "2024");
    scratch.write("layout.dts", Panel::DEVICETREE);
    let tree = scratch.run("dtc", &["-Eunit_address_vs_reg", "-O", "dts", "layout.dts"]);
    assert!(tree.contains("segment = <0x07 0x3f>"), "{tree}");
}

#[test]
#[ignore = "builds a crate"]
fn it_reads_back_to_the_same_frames() {
    let scratch = Scratch::new("read-back", "2024");
    let mut program = String::from(include_str!("programs/read_back.rs"));
    let mut calls = String::new();
    for (index, (path, source, elements)) in LAYOUTS.into_iter().enumerate() {
        scratch.write(&format!("{index}.dts"), source);
        let draws: String = elements.iter().map(draws).collect();
        for file in [format!("{ROOT}/{path}"), format!("{index}.dts")] {
            writeln!(calls, "trace!({file:?}, {draws});").unwrap();
        }
    }
    writeln!(program, "fn main() {{ {calls} }}").unwrap();
    scratch.write("src/main.rs", &program);

    let output = scratch.cargo(&["run"]);
    let traces: Vec<_> = output.lines().collect();
    assert_eq!(traces.len(), 2 * LAYOUTS.len());
    for (pair, (path, ..)) in traces.chunks(2).zip(LAYOUTS) {
        assert!(pair[0].contains("/BP"), "{path} lit nothing");
        assert_eq!(pair[0], pair[1], "{path}");
    }
}

/// Calls that tell an element's electrodes apart.
fn draws(element: &Element) -> String {
    let calls: &[&str] = match element.kind() {
        ElementKind::Sign => &["set(true)"],
        ElementKind::Bar => &["set(1)", "set(2)", "set_needle(3)"],
        ElementKind::Digit => &["set(2)", "set(4)", "set(7)", "set_char('K')", "set_char('.')"],
        ElementKind::Number => &["set(-1.5)", "set(2345)", "set_text(\"1:Z.\")"],
        _ => &["clear()"],
    };
    calls.iter().map(|call| format!("({}().{call})", element.name().to_lowercase())).collect()
}
