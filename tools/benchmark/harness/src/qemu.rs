//! Runs a firmware under QEMU, and reads from its log what it did.

use std::collections::HashMap;
use std::io::{self, BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::{mem, sync::mpsc, thread, time::Duration};

use anyhow::{Context, Result, bail, ensure};

use crate::firmware::{Firmware, INSTALL};
use crate::port;
use crate::three_wire::ThreeWire;

/// A firmware that runs for longer than this is taken to hang.
const LONGEST_RUN: Duration = Duration::from_secs(300);

/// The bytes of one write, after its address on I2C.
pub type Message = Vec<u8>;

#[derive(Default)]
pub struct Run {
    /// One for each `rig::measure`.
    pub measurements: Vec<Measurement>,
    /// One for each `rig::report`.
    pub reports: Vec<usize>,
    pub frames: Vec<Frame>,
}

/// What a firmware did on its bus to show one picture.
#[derive(Default, PartialEq)]
pub struct Frame {
    pub messages: Vec<Message>,
    pub waited_us: usize,
}

#[derive(Default)]
pub struct Measurement {
    /// How often the instruction at each address ran.
    pub executed: HashMap<u32, usize>,
    pub stack: usize,
}

impl Run {
    /// The mean for a frame, with each message's address.
    pub fn bus_bytes(&self) -> f64 {
        let bytes: usize = self.frames.iter().flat_map(|frame| &frame.messages).map(Vec::len).sum();
        bytes as f64 / self.frames.len() as f64
    }

    /// The instructions that a frame takes beyond one of `idle`, rounded up.
    pub fn instructions_over(&self, idle: &Self) -> usize {
        (self.measurements[0].instructions() - idle.measurements[0].instructions())
            .div_ceil(self.frames.len())
    }
}

impl Measurement {
    pub fn instructions(&self) -> usize {
        self.executed.values().sum()
    }
}

/// Runs a firmware one instruction at a time.
pub fn trace(firmware: &Firmware) -> Result<Run> {
    trace_frames(firmware, usize::MAX)
}

/// As [`trace`], but ends the measurement and the run after that many frames.
pub fn trace_frames(firmware: &Firmware, frames: usize) -> Result<Run> {
    let help = start(Command::new("qemu-system-arm").arg("-help"))?.wait_with_output()?;
    // QEMU 9 dropped the old name of this option.
    let flags = match String::from_utf8_lossy(&help.stdout).contains("one-insn-per-tb") {
        true => "-accel tcg,one-insn-per-tb=on -d exec,nochain,unimp",
        false => "-singlestep -d exec,nochain,unimp",
    };
    let run = logged(firmware, flags, frames)?;
    ensure!(run.measurements.iter().all(|m| m.instructions() > 0), "QEMU logged no instruction");
    Ok(run)
}

/// Runs a firmware at full speed, and returns what it did on its bus.
pub fn traffic(firmware: &Firmware) -> Result<Vec<Frame>> {
    Ok(logged(firmware, "-d unimp", usize::MAX)?.frames)
}

/// Runs a firmware at full speed, and returns what it prints.
pub fn console(firmware: &Firmware) -> Result<String> {
    let mut qemu = start(&mut machine(firmware))?;
    let console = qemu.stdout.take().expect("it is piped");
    watch(firmware, qemu, move || Ok(io::read_to_string(console)?), |_| false)
}

fn logged(firmware: &Firmware, flags: &str, frames: usize) -> Result<Run> {
    let mut qemu = start(machine(firmware).args(flags.split(' ')).stderr(Stdio::piped()))?;
    let log = BufReader::new(qemu.stderr.take().expect("it is piped"));
    watch(firmware, qemu, move || read_log(log, frames), |run| run.frames.len() == frames)
}

/// Reads QEMU's output, and stops it if it hangs, makes no sense, or has said enough.
fn watch<T: Send + 'static>(
    firmware: &Firmware,
    mut qemu: Child,
    read: impl FnOnce() -> Result<T> + Send + 'static,
    is_enough: impl FnOnce(&T) -> bool,
) -> Result<T> {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || sender.send(read()));
    let output =
        receiver.recv_timeout(LONGEST_RUN).context("it does not end").and_then(|read| read);
    let cut_short = output.as_ref().map_or(true, is_enough);
    if cut_short {
        qemu.kill()?;
    }
    let status = qemu.wait()?;
    ensure!(cut_short || status.success(), "{} failed under QEMU", firmware.name);
    output.with_context(|| format!("in the run of {}", firmware.name))
}

fn machine(firmware: &Firmware) -> Command {
    let mut qemu = Command::new("qemu-system-arm");
    qemu.args(["-M", "microbit", "-nographic", "-semihosting-config", "enable=on,target=native"]);
    qemu.arg("-kernel").arg(&firmware.elf);
    qemu
}

fn start(qemu: &mut Command) -> Result<Child> {
    let child = qemu.stdin(Stdio::null()).stdout(Stdio::piped()).spawn();
    child.with_context(|| format!("cannot start qemu-system-arm: {INSTALL}"))
}

fn read_log(log: impl BufRead, frames: usize) -> Result<Run> {
    let (mut run, mut executed) = (Run::default(), HashMap::new());
    let (mut frame, mut message) = (Frame::default(), Vec::new());
    let mut pins = ThreeWire::default();
    for line in log.lines() {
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
            port::BUS_STATUS => frame.messages.push(mem::take(&mut message)),
            port::WAIT => frame.waited_us += value as usize,
            port::CS => frame.messages.extend(pins.set_cs(value != 0)?),
            port::WR => pins.set_wr(value != 0),
            port::DATA => pins.data = value != 0,
            port::FRAME => run.frames.push(mem::take(&mut frame)),
            port::REPORT => run.reports.push(value as usize),
            port::START => executed.clear(),
            port::STOP => {
                run.measurements.push(Measurement { executed: mem::take(&mut executed), stack: 0 });
            }
            port::STACK => {
                run.measurements.last_mut().context("no measurement")?.stack = value as usize;
            }
            _ => bail!("nothing is at {:#x}", port::BASE + port),
        }
        if run.frames.len() == frames {
            run.measurements.push(Measurement { executed, stack: 0 });
            break;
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
