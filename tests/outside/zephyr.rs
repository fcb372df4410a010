//! The Zephyr driver's own overlays, unchanged, through the 1,000 frames of its demo.
//!
//! Those files are their author's and are not in this repository, so the test writes a program
//! around them and builds it. `PCF8576_ZEPHYR_DATA` names a folder that holds:
//!
//! - `application.overlay` and `lcd.overlay`, from that driver at f4be2a7;
//! - `demo-frames.tsv`: a heading, then a line for each frame, with the large number's `f32` bits
//!   in column 1 and the 20 bytes of display RAM in column 4, both in hexadecimal.

use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::scratch::{ROOT, Scratch};

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

fn layouts(data: &Path) -> String {
    let (application, lcd) = (data.join("application.overlay"), data.join("lcd.overlay"));
    let table = Path::new(ROOT).join("examples/layouts/gauge.lcd");
    let bodies = [
        ("Pasted", read(&application) + &read(&lcd)),
        ("Included", format!("#include {application:?}\n#include {lcd:?}")),
        ("Alone", read(&lcd)),
        ("Table", format!("#include {table:?}")),
    ];
    let layout =
        |(name, body)| format!("pcf8576::lcd_layout! {{\npub struct {name};\n{body}\n}}\n");
    bodies.map(layout).concat()
}

#[test]
#[ignore = "needs the Zephyr driver's overlays and frames, in the folder PCF8576_ZEPHYR_DATA names"]
fn the_demo_fills_the_ram_as_that_driver_does_in_ten_bytes_a_frame() {
    let data = PathBuf::from(env::var_os("PCF8576_ZEPHYR_DATA").expect("set PCF8576_ZEPHYR_DATA"));
    let data = Path::new(ROOT).join(data);
    let table = read(&data.join("demo-frames.tsv"));
    let frames: Vec<Vec<_>> = table.lines().skip(1).map(|row| row.split('\t').collect()).collect();
    assert_eq!(frames.len(), 1000);

    let values: Vec<_> = frames.iter().map(|columns| columns[0]).collect();
    let scratch = Scratch::new("zephyr-demo", "2024");
    scratch.write("src/main.rs", include_str!("programs/zephyr_demo.rs"));
    scratch.write("src/layouts.rs", &layouts(&data));
    let output = scratch.cargo(&[&["run", "--"], values.as_slice()].concat());
    let lines: Vec<Vec<_>> = output.lines().map(|line| line.split(' ').collect()).collect();

    for layout in ["Pasted", "Included", "Alone", "Table"] {
        let shown: Vec<_> = lines.iter().filter(|words| words[0] == layout).collect();
        assert_eq!(shown.len(), frames.len(), "{layout}");
        for (index, (words, columns)) in shown.iter().zip(&frames).enumerate() {
            assert_eq!(words[1], columns[3], "frame {index} of {layout}");
        }
        // With the first flush, which sets the chip up.
        let bytes_a_frame = shown[999][2].parse::<f64>().unwrap() / 1000.0;
        println!("{layout}: {bytes_a_frame} bus bytes a frame");
        assert!(bytes_a_frame <= 10.0, "{layout} takes {bytes_a_frame} bus bytes a frame");
    }
}
