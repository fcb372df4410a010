//! Feeds a firmware's bus traffic to the simulator, and checks what the glass shows.

use anyhow::{Context, Result, ensure};
use embedded_hal::i2c::I2c;
use pcf8576::Layout;
use pcf8576_sim::Bus;

use crate::qemu::Message;

pub const FRAMES: usize = 1000;

/// Checks each frame of the workload.
pub fn workload<L: Layout>(frames: &[Vec<Message>]) -> Result<()> {
    ensure!(frames.len() == FRAMES, "{} frames were sent, not {FRAMES}", frames.len());
    let mut bus = Bus::for_layout::<L>();
    for (i, messages) in (0..).zip(frames) {
        send(&mut bus, messages).with_context(|| format!("in frame {i}"))?;
        let glass = bus.glass::<L>();
        let shown = [glass.text("num_large"), glass.text("num_small")];
        let wanted = [text(-309 + 107 * i, 6), text(100 * (999 - i), 4)];
        ensure!(shown == wanted, "frame {i} shows {shown:?}, not {wanted:?}");
    }
    Ok(())
}

pub fn send(bus: &mut Bus, messages: &[Message]) -> Result<()> {
    for message in messages {
        let (&address, bytes) = message.split_first().context("a message has no address")?;
        bus.write(address, bytes).with_context(|| format!("the chip refused {message:02x?}"))?;
    }
    Ok(())
}

/// Reads what the `demo` firmware prints.
pub fn parse(printed: &str) -> Result<Vec<Vec<Message>>> {
    let message = |line: &str| {
        let bytes = line.split(' ').map(|byte| u8::from_str_radix(byte, 16));
        bytes.collect::<Result<_, _>>().with_context(|| format!("{line:?} is no message"))
    };
    printed.split("frame\n").skip(1).map(|frame| frame.lines().map(message).collect()).collect()
}

/// A number of hundredths with no trailing zeros, at the right of a row of `digits`.
///
/// Every value of the workload fits, and its `f32` is right to all six digits.
fn text(hundredths: i32, digits: usize) -> String {
    let sign = if hundredths < 0 { "-" } else { "" };
    let text = format!("{sign}{}.{:02}", hundredths.abs() / 100, hundredths.abs() % 100);
    let text = text.trim_end_matches('0').trim_end_matches('.');
    format!("{text:>width$}", width = digits + usize::from(text.contains('.')))
}
