//! Runs a firmware under QEMU, and reads from its log what it did.

use std::collections::HashMap;
use std::io::{BufRead, BufReader};
use std::mem;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail, ensure};

use crate::firmware::{Firmware, INSTALL};
use crate::port;

/// A firmware that takes more instructions than this is taken to hang.
const LONGEST_RUN: usize = 30_000_000;

/// One I2C write: its address, then its bytes.
pub type Message = Vec<u8>;

#[derive(Default)]
pub struct Run {
    /// One for each `rig::measure`.
    pub measurements: Vec<Measurement>,
    /// One for each `rig::report`.
    pub reports: Vec<usize>,
    /// The messages of each frame.
    pub frames: Vec<Vec<Message>>,
}

#[derive(Default)]
pub struct Measurement {
    /// How often the instruction at each address ran.
    pub executed: HashMap<u32, usize>,
    pub stack: usize,
}

impl Measurement {
    pub fn instructions(&self) -> usize {
        self.executed.values().sum()
    }
}

/// Runs a firmware one instruction at a time.
pub fn trace(firmware: &Firmware) -> Result<Run> {
    let help = start(Command::new("qemu-system-arm").arg("-help"))?.wait_with_output()?;
    // QEMU 9 dropped the old name of this option.
    let step: &[_] = match String::from_utf8_lossy(&help.stdout).contains("one-insn-per-tb") {
        true => &["-accel", "tcg,one-insn-per-tb=on"],
        false => &["-singlestep"],
    };
    let log = ["-d", "exec,nochain,unimp"];
    let mut qemu = start(machine(firmware).args(step).args(log).stderr(Stdio::piped()))?;
    let run = read_log(BufReader::new(qemu.stderr.take().expect("it is piped")));
    if run.is_err() {
        qemu.kill()?;
    }
    let status = qemu.wait()?;
    let run = run.with_context(|| format!("in the run of {}", firmware.name))?;
    ensure!(status.success(), "{} failed under QEMU", firmware.name);
    Ok(run)
}

fn machine(firmware: &Firmware) -> Command {
    let mut qemu = Command::new("qemu-system-arm");
    qemu.args(["-M", "microbit", "-nographic", "-semihosting-config", "enable=on,target=native"]);
    qemu.arg("-kernel").arg(&firmware.elf);
    qemu
}

fn start(qemu: &mut Command) -> Result<std::process::Child> {
    let child = qemu.stdin(Stdio::null()).stdout(Stdio::piped()).spawn();
    child.with_context(|| format!("cannot start qemu-system-arm: {INSTALL}"))
}

fn read_log(log: impl BufRead) -> Result<Run> {
    let (mut run, mut executed) = (Run::default(), HashMap::new());
    let (mut frame, mut message) = (Vec::new(), Vec::new());
    for (count, line) in log.lines().enumerate() {
        ensure!(count < LONGEST_RUN, "it does not end");
        let line = line?;
        if let Some(address) = instruction(&line) {
            *executed.entry(address).or_default() += 1;
            continue;
        }
        let Some(port) = hex_after(&line, "offset 0x") else {
            eprintln!("{line}");
            continue;
        };
        let value = hex_after(&line, "value 0x").unwrap_or(0);
        match port {
            port::BUS_DATA => message.push(value.try_into()?),
            port::BUS_STATUS => frame.push(mem::take(&mut message)),
            port::FRAME => run.frames.push(mem::take(&mut frame)),
            port::REPORT => run.reports.push(value as usize),
            port::START => executed.clear(),
            port::STOP => {
                ensure!(!executed.is_empty(), "QEMU logged no instruction");
                run.measurements.push(Measurement { executed: mem::take(&mut executed), stack: 0 });
            }
            port::STACK => {
                run.measurements.last_mut().context("no measurement")?.stack = value as usize;
            }
            _ => bail!("nothing is at {:#x}", port::BASE + port),
        }
    }
    Ok(run)
}

/// The address in `Trace 0: HOST [BASE/ADDRESS/FLAGS/FLAGS] SYMBOL`.
fn instruction(line: &str) -> Option<u32> {
    hex_after(line.strip_prefix("Trace ")?, "/")
}

fn hex_after(line: &str, prefix: &str) -> Option<u32> {
    let (_, rest) = line.split_once(prefix)?;
    u32::from_str_radix(rest.split(|c: char| !c.is_ascii_hexdigit()).next()?, 16).ok()
}
