//! What a layout adds to `cargo check`: `cargo bench --bench expansion`, with `-- demo` for the
//! demo's glass alone.
//!
//! Time moves with whatever else the machine does. Where `valgrind` is installed this also counts
//! rustc's instructions, which do not.

#[path = "../tests/outside/scratch.rs"]
mod scratch;

use std::fmt::Write;
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

use scratch::Scratch;

const RUNS: usize = 30;
/// Any crate has something like this, which makes rustc load the standard traits.
const PLAIN: &str = "#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)] struct Plain([u8; 13]);";
const INVOCATION: &str = "pcf8576::lcd_layout! { struct Panel; #include \"glass\" }";
/// A script that runs rustc, and leaves the count of its instructions in the file `counts`.
const COUNT: &str = "#!/bin/sh\nexec valgrind --tool=cachegrind --cache-sim=no \
                     --trace-children=yes --cachegrind-out-file=counts \"$@\"";
const PIECES: [&str; 8] = ["d", "e", "g", "f", "dp", "c", "b", "a"];

/// Each chip is full: three numbers of six digits, and 16 signs.
fn tables(chips: usize) -> String {
    let mut text = String::new();
    for chip in 0..chips {
        let (address, sub_address) = (0x38 + chip / 8, chip % 8);
        writeln!(text, "chip pcf8576 {{ reg = <{address}>; sub-address = <{sub_address}>;")
            .unwrap();
        for pin in 0..40 {
            let cells = (pin * 4..pin * 4 + 4).map(|bit| match pin {
                ..36 => format!(" d{chip}_{}.{}", bit / 8, PIECES[bit % 8]),
                _ => format!(" sign{chip}_{bit}"),
            });
            writeln!(text, "S{pin} ={};", String::from_iter(cells)).unwrap();
        }
        text.push_str("}\n");
        for number in 0..3 {
            let digits = (0..6).map(|digit| format!("&d{chip}_{} ", number * 6 + digit));
            writeln!(text, "number n{chip}_{number} = <{}>;", String::from_iter(digits)).unwrap();
        }
    }
    text
}

/// The same layout in the devicetree form.
fn nodes(scratch: &Scratch, tables: &str) -> String {
    let main = "fn main() { print!(\"{}\", Panel::DEVICETREE); }";
    scratch
        .write("src/main.rs", &format!("pcf8576::lcd_layout! {{ struct Panel; {tables} }} {main}"));
    scratch.cargo(&["run"])
}

/// A crate to check.
struct Case {
    name: String,
    items: String,
    layout: String,
    /// The least so far, since noise only ever adds.
    milliseconds: f64,
}

impl Case {
    fn new(name: &str, items: &str, layout: &str) -> Self {
        let milliseconds = f64::INFINITY;
        Self { name: name.into(), items: items.into(), layout: layout.into(), milliseconds }
    }

    fn write(&self, scratch: &Scratch) {
        let main = "fn main() { let _ = pcf8576::Blink::Off; }";
        scratch.write("src/glass", &self.layout);
        scratch.write("src/main.rs", &format!("{} {main}", self.items));
    }

    fn time(&mut self, scratch: &Scratch) {
        self.write(scratch);
        let start = Instant::now();
        scratch.cargo(&["check"]);
        self.milliseconds = self.milliseconds.min(start.elapsed().as_secs_f64() * 1000.0);
    }

    /// Millions of rustc's instructions, the macro's among them, or NaN without `valgrind`.
    fn count(&self, scratch: &Scratch) -> f64 {
        if Command::new("valgrind").arg("--version").output().is_err() {
            return f64::NAN;
        }
        self.write(scratch);
        scratch.write("count", COUNT);
        scratch.run("chmod", &["+x", "count"]);
        scratch.cargo(&["check", "--config", "build.rustc-workspace-wrapper='./count'"]);
        let counts = fs::read_to_string(scratch.folder.join("counts")).unwrap();
        counts.rsplit_once("summary:").unwrap().1.trim().parse::<f64>().unwrap() / 1e6
    }
}

fn main() {
    let scratch = Scratch::new("expansion", "2024");
    let demo = include_str!("../examples/layouts/gauge.lcd");
    let mut layouts = vec![("The demo's glass".to_owned(), demo.to_owned())];
    if !env::args().any(|argument| argument == "demo") {
        layouts
            .extend([1, 4, 16].map(|chips| (format!("{chips} × 160 electrodes"), tables(chips))));
    }
    let mut cases = vec![Case::new("One plain struct", PLAIN, ""), Case::new("Empty", "", "")];
    let items = format!("{PLAIN} {INVOCATION}");
    for (name, tables) in layouts {
        cases.push(Case::new(&format!("{name}, table"), &items, &tables));
        cases.push(Case::new(&format!("{name}, devicetree"), &items, &nodes(&scratch, &tables)));
    }

    // In turns, so that a slow spell of the machine falls on every case alike.
    for _ in 0..RUNS {
        cases.iter_mut().for_each(|case| case.time(&scratch));
    }

    let counts = Vec::from_iter(cases.iter().map(|case| case.count(&scratch)));
    println!("{:<34}{:>7}{:>7}{:>22}{:>7}", "", "ms", "added", "million instructions", "added");
    for (Case { name, milliseconds, .. }, count) in cases.iter().zip(&counts) {
        let (slower, more) = (milliseconds - cases[0].milliseconds, count - counts[0]);
        println!("{name:<34}{milliseconds:>7.0}{slower:>+7.0}{count:>22.0}{more:>+7.0}");
    }
}
