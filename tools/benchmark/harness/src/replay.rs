//! Feeds a firmware's bus traffic to the simulator, and checks what the glass shows.

use anyhow::{Context, Result, ensure};
use embedded_hal::{i2c::I2c, spi::SpiDevice};
use pcf8576::Layout;
use pcf8576_sim::Bus;

use crate::expect;
use crate::qemu::Message;

/// Checks each frame of the workload. Every value fits, and its `f32` is right to all six digits.
pub fn workload<L: Layout>(frames: &[Vec<Message>]) -> Result<()> {
    let steps = || 0..1000;
    let large: Vec<_> = steps().map(|i| expect::shortest(-309 + 107 * i, 2, 6)).collect();
    let small: Vec<_> = steps().map(|i| expect::fixed(999 - i, 0, 4)).collect();
    row::<L>(frames, "num_large", &large)?;
    row::<L>(frames, "num_small", &small)
}

/// Checks that the row of this name shows each text in turn.
pub fn row<L: Layout>(frames: &[Vec<Message>], name: &str, texts: &[String]) -> Result<()> {
    check::<L>(send, frames, name, texts)
}

pub fn row_over_spi<L: Layout>(
    frames: &[Vec<Message>],
    name: &str,
    texts: &[String],
) -> Result<()> {
    let send = |bus: &mut Bus, messages: &[Message]| {
        Ok(messages.iter().try_for_each(|message| bus.spi().write(message))?)
    };
    check::<L>(send, frames, name, texts)
}

fn check<L: Layout>(
    send: fn(&mut Bus, &[Message]) -> Result<()>,
    frames: &[Vec<Message>],
    name: &str,
    texts: &[String],
) -> Result<()> {
    ensure!(frames.len() == texts.len(), "{} frames were sent, not {}", frames.len(), texts.len());
    let mut bus = Bus::for_layout::<L>();
    for (i, (messages, wanted)) in frames.iter().zip(texts).enumerate() {
        send(&mut bus, messages).with_context(|| format!("in frame {i}"))?;
        let shown = bus.glass::<L>().text(name);
        ensure!(shown == *wanted, "frame {i} shows {shown:?}, not {wanted:?}");
    }
    Ok(())
}

/// Over I2C.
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
