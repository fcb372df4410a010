//! Feeds a firmware's bus traffic to the simulator, and checks what the glass shows.

use anyhow::{Context, Result, ensure};
use embedded_hal::i2c::I2c;
use pcf8576::Layout;
use pcf8576_sim::Bus;

use crate::qemu::Message;

pub const FRAMES: usize = 1000;

/// Checks each frame of the workload.
pub fn check<L: Layout>(frames: &[Vec<Message>]) -> Result<()> {
    ensure!(frames.len() == FRAMES, "{} frames were sent, not {FRAMES}", frames.len());
    let mut bus = Bus::for_layout::<L>();
    for (i, messages) in (0..).zip(frames) {
        for message in messages {
            let (&address, bytes) = message.split_first().context("a message has no address")?;
            bus.write(address, bytes).with_context(|| format!("frame {i}: {message:02x?}"))?;
        }
        let glass = bus.glass::<L>();
        let shown = [glass.text("num_large"), glass.text("num_small")];
        let wanted = [text(-309 + 107 * i, 6), text(100 * (999 - i), 4)];
        ensure!(shown == wanted, "frame {i} shows {shown:?}, not {wanted:?}");
    }
    Ok(())
}

/// A number of hundredths with no trailing zeros, at the right of a row of `digits`.
///
/// No value of the workload has room for more digits than its `f32` holds, and `num_large` has a
/// point for each that needs one.
fn text(hundredths: i32, digits: usize) -> String {
    let sign = if hundredths < 0 { "-" } else { "" };
    let text = format!("{sign}{}.{:02}", hundredths.abs() / 100, hundredths.abs() % 100);
    let text = text.trim_end_matches('0').trim_end_matches('.');
    format!("{text:>width$}", width = digits + usize::from(text.contains('.')))
}
