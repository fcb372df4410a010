//! A crate that depends on this checkout.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs};

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

pub struct Scratch {
    pub folder: PathBuf,
}

impl Scratch {
    /// An empty one.
    pub fn new(name: &str, edition: &str) -> Self {
        let scratch = Self { folder: Path::new(env!("CARGO_TARGET_TMPDIR")).join(name) };
        let _ = fs::remove_dir_all(&scratch.folder);
        let manifest = format!(
            "[package]\nname = '{name}'\nedition = '{edition}'\n[workspace]\n[dependencies]\n\
             pcf8576.path = {ROOT:?}\npcf8576-sim.path = {:?}\n",
            Path::new(ROOT).join("pcf8576-sim")
        );
        scratch.write("Cargo.toml", &manifest);
        // The versions that built this program are the ones at hand with no network.
        fs::copy(Path::new(ROOT).join("Cargo.lock"), scratch.folder.join("Cargo.lock")).unwrap();
        scratch
    }

    pub fn write(&self, name: &str, text: &str) {
        let path = self.folder.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// Runs a command in it that must succeed, and gives what it printed.
    pub fn run(&self, program: &str, arguments: &[&str]) -> String {
        let output = self.output(program, arguments);
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    /// Runs a command in it that may fail.
    pub fn output(&self, program: &str, arguments: &[&str]) -> Output {
        Command::new(program)
            .args(arguments)
            .current_dir(&self.folder)
            // Shared, so that the dependencies are built once.
            .env("CARGO_TARGET_DIR", self.folder.with_file_name("scratch-target"))
            .env("CARGO_NET_OFFLINE", "true")
            .env("CARGO_INCREMENTAL", "0")
            .output()
            .unwrap_or_else(|error| panic!("cannot run `{program}`: {error}"))
    }

    pub fn cargo(&self, arguments: &[&str]) -> String {
        self.run(env!("CARGO"), arguments)
    }
}
