//! Maps an unknown glass: lights each electrode, asks what lit, and prints the layout.
//!
//! ```text
//! cargo run --example identify -- /dev/i2c-1 > panel.rs
//! cargo run --example identify -- --simulate
//! ```

mod program;

use std::process::ExitCode;
use std::{env, io};

fn main() -> ExitCode {
    let console = program::Console {
        input: &mut io::stdin().lock(),
        output: &mut io::stdout(),
        prompts: &mut io::stderr(),
    };
    program::run(env::args_os().skip(1), console)
}
