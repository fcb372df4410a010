//! The Zephyr driver's own overlays, unchanged, through the 1,000 frames of its demo.
//!
//! Those files are their author's and are not in this repository, so the test writes a program
//! around them and builds it. `PCF8576_ZEPHYR_DATA` names a folder that holds:
//!
//! - `application.overlay` and `lcd.overlay`, from that driver at f4be2a7;
//! - `demo-frames.tsv`: a heading, then a line for each frame, with the large number's `f32` bits
//!   in column 1 and the 20 bytes of display RAM in column 4, both in hexadecimal.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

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

/// Builds `program/main.rs` in a crate of its own, and returns what it prints.
fn run_program(layouts: &str, arguments: &[&str]) -> String {
    let (root, folder) = (Path::new(ROOT), Path::new(env!("CARGO_TARGET_TMPDIR")).join("zephyr"));
    let manifest = format!(
        "[package]\nname = 'zephyr-demo'\nedition = '2024'\n[workspace]\n[dependencies]\n\
         pcf8576.path = {root:?}\npcf8576-sim.path = {:?}\n",
        root.join("pcf8576-sim")
    );
    fs::create_dir_all(folder.join("src")).unwrap();
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    // The versions that built this test are the ones at hand with no network.
    fs::copy(root.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    fs::write(folder.join("src/main.rs"), include_str!("program/main.rs")).unwrap();
    fs::write(folder.join("src/layouts.rs"), layouts).unwrap();

    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(folder).args(["run", "--quiet", "--offline", "--target-dir", "target", "--"]);
    let output = cargo.args(arguments).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
#[ignore = "needs the Zephyr driver's overlays and frames, in the folder PCF8576_ZEPHYR_DATA names"]
fn the_demo_fills_the_ram_as_that_driver_does_in_ten_bytes_a_frame() {
    let folder = env::var_os("PCF8576_ZEPHYR_DATA");
    let data = Path::new(ROOT).join(folder.map_or("../shared/data/zephyr".into(), PathBuf::from));
    let table = read(&data.join("demo-frames.tsv"));
    let frames: Vec<Vec<_>> = table.lines().skip(1).map(|row| row.split('\t').collect()).collect();
    assert_eq!(frames.len(), 1000);

    let values: Vec<_> = frames.iter().map(|columns| columns[0]).collect();
    let output = run_program(&layouts(&data), &values);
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
