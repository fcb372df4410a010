//! What a layout adds to `cargo check`: `cargo bench --bench expansion`.
//!
//! Memory is measured where GNU `time` is installed.

#[path = "../tests/outside/scratch.rs"]
mod scratch;

use std::fmt::Write;
use std::path::Path;
use std::time::Instant;

use scratch::Scratch;

const RUNS: usize = 25;
const TIME: &str = "/usr/bin/time";
/// Any crate has something like this, which makes rustc load the standard traits.
const PLAIN: &str = "#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)] struct Plain([u8; 13]);";
const INVOCATION: &str = "pcf8576::lcd_layout! { struct Panel; #include \"glass\" }";
const PARTS: [&str; 8] = ["d", "e", "g", "f", "dp", "c", "b", "a"];

/// Each chip is full: three numbers of six digits, and 16 signs.
fn tables(chips: usize) -> String {
    let mut text = String::new();
    for chip in 0..chips {
        let (address, sub_address) = (0x38 + chip / 8, chip % 8);
        writeln!(text, "chip pcf8576 {{ reg = <{address}>; sub-address = <{sub_address}>;")
            .unwrap();
        for pin in 0..40 {
            let cells = (pin * 4..pin * 4 + 4).map(|bit| match pin {
                ..36 => format!(" d{chip}_{}.{}", bit / 8, PARTS[bit % 8]),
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

/// The least milliseconds and megabytes of a check. Noise only ever adds.
fn check(scratch: &Scratch, items: &str) -> (f64, Option<f64>) {
    let source = format!("{items} fn main() {{ let _ = pcf8576::Blink::Off; }}");
    let (mut time, mut memory) = (f64::MAX, None::<f64>);
    for _ in 0..RUNS {
        scratch.write("src/main.rs", &source);
        let start = Instant::now();
        if Path::new(TIME).exists() && cfg!(target_os = "linux") {
            let output =
                scratch.run(TIME, &["-f", "%M", "-o", "/dev/stdout", env!("CARGO"), "check"]);
            let megabytes = output.trim().parse::<f64>().unwrap() / 1024.0;
            memory = Some(memory.map_or(megabytes, |least| least.min(megabytes)));
        } else {
            scratch.cargo(&["check"]);
        }
        time = time.min(start.elapsed().as_secs_f64() * 1000.0);
    }
    (time, memory)
}

fn main() {
    let scratch = Scratch::new("expansion", "2024");
    let demo = include_str!("../examples/layouts/gauge.lcd");
    let cascades =
        [1, 2, 4, 8, 16].map(|chips| (format!("{chips} × 160 electrodes"), tables(chips)));
    let (empty_time, _) = check(&scratch, "");
    let (base_time, base_memory) = check(&scratch, PLAIN);
    println!("An empty crate: {empty_time:.0} ms");
    println!("With one plain struct: {base_time:.0} ms, {:.0} MB", base_memory.unwrap_or(f64::NAN));
    println!("{:<22}{:>20}{:>20}", "Added to that by", "table form", "devicetree form");
    for (name, tables) in [("The demo's glass".into(), demo.into())].into_iter().chain(cascades) {
        print!("{name:<22}");
        for layout in [&tables, &nodes(&scratch, &tables)] {
            scratch.write("src/glass", layout);
            let (time, memory) = check(&scratch, &format!("{PLAIN} {INVOCATION}"));
            let memory = memory.zip(base_memory).map_or(f64::NAN, |(with, base)| with - base);
            print!("{:>9.0} ms{memory:>5.0} MB", time - base_time);
        }
        println!();
    }
}
