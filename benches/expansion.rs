//! What a layout adds to `cargo check`: `cargo bench --bench expansion`.
//!
//! Memory is measured where GNU `time` is installed.

#[path = "../tests/outside/scratch.rs"]
mod scratch;

use std::fmt::Write;
use std::path::Path;
use std::time::Instant;

use scratch::Scratch;

const RUNS: usize = 30;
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

/// A crate to check, and the least that this has taken. Noise only ever adds.
struct Case {
    items: String,
    layout: String,
    milliseconds: f64,
    megabytes: f64,
}

impl Case {
    fn new(items: &str, layout: &str) -> Self {
        Self {
            items: items.into(),
            layout: layout.into(),
            milliseconds: f64::NAN,
            megabytes: f64::NAN,
        }
    }

    fn check(&mut self, scratch: &Scratch) {
        scratch.write("src/glass", &self.layout);
        scratch.write(
            "src/main.rs",
            &format!("{} fn main() {{ let _ = pcf8576::Blink::Off; }}", self.items),
        );
        let start = Instant::now();
        if cfg!(target_os = "linux") && Path::new(TIME).exists() {
            let output =
                scratch.run(TIME, &["-f", "%M", "-o", "/dev/stdout", env!("CARGO"), "check"]);
            self.megabytes = self.megabytes.min(output.trim().parse::<f64>().unwrap() / 1024.0);
        } else {
            scratch.cargo(&["check"]);
        }
        self.milliseconds = self.milliseconds.min(start.elapsed().as_secs_f64() * 1000.0);
    }
}

fn main() {
    let scratch = Scratch::new("expansion", "2024");
    let demo = ("The demo's glass".into(), include_str!("../examples/layouts/gauge.lcd").into());
    let cascades =
        [1, 2, 4, 8, 16].map(|chips| (format!("{chips} × 160 electrodes"), tables(chips)));
    let (mut empty, mut plain) = (Case::new("", ""), Case::new(PLAIN, ""));
    let items = format!("{PLAIN} {INVOCATION}");
    let rows = [demo].into_iter().chain(cascades).map(|(name, tables): (String, String)| {
        (name, [Case::new(&items, &tables), Case::new(&items, &nodes(&scratch, &tables))])
    });
    let mut rows: Vec<_> = rows.collect();

    // In turns, so that a slow spell of the machine falls on every case alike.
    for _ in 0..RUNS {
        let layouts = rows.iter_mut().flat_map(|(_, forms)| forms);
        [&mut empty, &mut plain].into_iter().chain(layouts).for_each(|case| case.check(&scratch));
    }

    println!("An empty crate: {:.0} ms, {:.0} MB", empty.milliseconds, empty.megabytes);
    println!("With one plain struct: {:.0} ms, {:.0} MB", plain.milliseconds, plain.megabytes);
    println!("{:<22}{:>20}{:>20}", "Added to that by", "table form", "devicetree form");
    for (name, forms) in rows {
        print!("{name:<22}");
        for Case { milliseconds, megabytes, .. } in forms {
            print!(
                "{:>9.0} ms{:>5.0} MB",
                milliseconds - plain.milliseconds,
                megabytes - plain.megabytes
            );
        }
        println!();
    }
}
