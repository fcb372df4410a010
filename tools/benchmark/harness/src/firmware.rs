//! Builds a firmware, and reads its size and its symbols.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail, ensure};

/// What to say when a tool does not start.
pub const INSTALL: &str = "on Debian, `apt install binutils-arm-none-eabi qemu-system-arm`";

const RAM_START: u32 = 0x2000_0000;

/// Cargo's `opt-level`.
#[derive(Clone, Copy)]
pub enum OptLevel {
    Z,
    S,
    Three,
}

impl OptLevel {
    pub const ALL: [Self; 3] = [Self::Z, Self::S, Self::Three];

    pub fn name(self) -> &'static str {
        ["z", "s", "3"][self as usize]
    }
}

pub struct Firmware {
    pub name: String,
    pub elf: PathBuf,
    /// Code, constants and initial data.
    pub flash: usize,
    /// Data and zeroed data.
    pub statics: usize,
    /// In order of address.
    pub symbols: Vec<Symbol>,
}

pub struct Symbol {
    pub name: String,
    pub address: u32,
    pub size: u32,
}

/// Builds the binaries of these names side by side, for size.
pub fn build<const N: usize>(names: [&str; N]) -> Result<[Firmware; N]> {
    Ok(build_at(OptLevel::Z, &names)?.try_into().ok().expect("one for each name"))
}

pub fn build_at(level: OptLevel, names: &[&str]) -> Result<Vec<Firmware>> {
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let mut cargo = Command::new(workspace.join("cargo-m0"));
    cargo.args(["build", "--quiet", "--release", "--locked", "--target-dir", "target"]);
    cargo.args(names.iter().map(|name| format!("--bin={name}")));
    // Not a profile for each level, since each would build the macro again.
    cargo.env("CARGO_PROFILE_RELEASE_OPT_LEVEL", level.name());
    ensure!(cargo.status().context("cannot start cargo-m0")?.success(), "the build failed");

    let folder = workspace.join("target/thumbv6m-none-eabi/release");
    let keep = |name: &&str| {
        // A build at another level writes to the same file.
        let elf = folder.join(format!("{name}-{}.elf", level.name()));
        fs::copy(folder.join(name), &elf)?;
        Firmware::read(name, elf)
    };
    names.iter().map(keep).collect()
}

impl Firmware {
    fn read(name: &str, elf: PathBuf) -> Result<Self> {
        let sizes = binutil("size", &[], &[&elf])?;
        let sizes: Vec<usize> = sizes.split_whitespace().flat_map(str::parse).collect();
        let [text, data, bss, ..] = sizes[..] else { bail!("cannot read the size of {name}") };

        let listing = binutil("nm", &["--demangle", "--print-size", "--numeric-sort"], &[&elf])?;
        let symbols: Vec<_> = listing.lines().filter_map(Symbol::parse).collect();
        ensure!(!symbols.is_empty(), "{name} has no symbols");
        Ok(Self { name: name.into(), elf, flash: text + data, statics: data + bss, symbols })
    }

    /// Its flash, less the bytes that align its functions. Those depend on the order of their names.
    pub fn unpadded(&self) -> usize {
        let gap = |pair: &[Symbol]| pair[1].address.wrapping_sub(pair[0].address + pair[0].size);
        self.flash - self.symbols.windows(2).map(gap).filter(|&gap| gap < 4).sum::<u32>() as usize
    }

    /// The names of its symbols of one kind.
    pub fn matching(&self, is_kind: fn(&str) -> bool) -> Vec<&str> {
        self.symbols.iter().map(|symbol| &*symbol.name).filter(|name| is_kind(name)).collect()
    }

    /// Its code, with the source file of each instruction and of each call that was inlined.
    pub fn listing(&self) -> Result<Vec<u8>> {
        Ok(binutil("objdump", &["--disassemble", "--line-numbers", "--inlines"], &[&self.elf])?
            .into())
    }

    /// The names of the caller and the callee of each direct call.
    pub fn calls(&self) -> Result<Vec<(String, String)>> {
        let (mut calls, mut caller) = (Vec::new(), "");
        // A function starts with `ADDRESS <NAME>:`, and a call ends in `bl ADDRESS <NAME>`.
        let listing = binutil("objdump", &["--disassemble", "--demangle"], &[&self.elf])?;
        for (start, rest) in listing.lines().filter_map(|line| line.split_once(" <")) {
            if let Some(name) = rest.strip_suffix(">:") {
                caller = name;
            } else if start.contains("\tbl\t") {
                calls.push((caller.into(), rest.trim_end_matches('>').into()));
            }
        }
        Ok(calls)
    }

    /// The bytes that go into flash.
    pub fn image(&self) -> Result<Vec<u8>> {
        let image = self.elf.with_extension("bin");
        binutil("objcopy", &["--output-target=binary"], &[&self.elf, &image])?;
        Ok(fs::read(image)?)
    }
}

impl Symbol {
    /// Reads `ADDRESS SIZE KIND NAME`. The linker script's labels have no size, and are left out.
    fn parse(line: &str) -> Option<Self> {
        let mut fields = line.splitn(4, ' ');
        let mut hex = || u32::from_str_radix(fields.next()?, 16).ok();
        let (address, size) = (hex()?, hex()?);
        Some(Self { name: fields.nth(1)?.into(), address, size })
    }

    pub fn is_in_flash(&self) -> bool {
        self.address < RAM_START
    }
}

fn binutil(tool: &str, flags: &[&str], files: &[&Path]) -> Result<String> {
    let tool = format!("arm-none-eabi-{tool}");
    let output = Command::new(&tool).args(flags).args(files).stderr(Stdio::inherit()).output();
    let output = output.with_context(|| format!("cannot start {tool}: {INSTALL}"))?;
    ensure!(output.status.success(), "{tool} failed");
    Ok(String::from_utf8(output.stdout)?)
}
