//! Scripts `examples/identify` against the simulator.
//!
//! What it must print is in `printed/`. Those files are modules of this test too, which shows that
//! they compile and drive the glass that was described.

mod answers;
mod options;
#[path = "../../examples/identify/program/mod.rs"]
mod program;
mod sessions;

use std::process::ExitCode;

use program::Console;

#[derive(Debug)]
struct Outcome {
    success: bool,
    stdout: String,
    stderr: String,
}

fn run(arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
    let (mut output, mut prompts) = (Vec::new(), Vec::new());
    let console =
        Console { input: &mut input.as_ref(), output: &mut output, prompts: &mut prompts };
    let code = program::run(arguments.split_whitespace().map(Into::into), console);
    let [stdout, stderr] = [output, prompts].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { success: code == ExitCode::SUCCESS, stdout, stderr }
}

/// The cells of the printed table that are not `_`, in order.
fn cells(layout: &str) -> Vec<&str> {
    let rows = layout.lines().filter_map(|line| line.trim().strip_prefix('S')?.split_once('='));
    let cells = rows.flat_map(|(_, row)| row.trim_end_matches(';').split_whitespace());
    cells.filter(|&cell| cell != "_").collect()
}
