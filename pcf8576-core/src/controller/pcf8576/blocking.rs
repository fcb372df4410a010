use embedded_hal::i2c::I2c;

use super::{
    command::Blink,
    plan::Plan,
    planner::{Planner, RAW_LEN},
};
use crate::{
    controller::pcf8576::part::Sa0,
    layout::{Banked, Layout, OneAddress},
};

/// The blocking driver. It owns the bus, and a copy of the last frame that it sent.
///
/// Wait 1 ms after the chip's power-on before the first [`flush`](Self::flush).
///
/// Chips on one I2C address share their mode, enable and blink settings, so one driver must own
/// the whole address: such chips belong in one layout.
///
/// ```
/// # pcf8576::lcd_layout! { struct Panel; #include "../examples/layouts/thermometer.lcd" }
/// # let i2c = pcf8576_sim::Bus::for_layout::<Panel>();
/// let mut lcd = pcf8576::Pcf8576::new(i2c);
/// let mut frame = Panel::BLANK;
/// frame.temperature().set(21.5);
/// lcd.flush(&frame)?;
/// # Ok::<(), pcf8576_sim::Error>(())
/// ```
///
/// # On the wire
///
/// Each message is one `write` of a stack buffer, and stays within one chip. The exact bytes may
/// change between releases.
///
/// # Errors
///
/// Every error is the bus's own, and [invalidates](Self::invalidate): the next flush starts afresh.
#[derive(Debug)]
pub struct Pcf8576<I2C, L> {
    i2c: I2C,
    planner: Planner<L>,
}

impl<I2C: I2c, L: Layout> Pcf8576<I2C, L> {
    /// Takes the bus, and sends nothing.
    #[inline]
    pub const fn new(i2c: I2C) -> Self {
        Self { i2c, planner: Planner::new() }
    }

    /// As [`new`](Self::new), on the address that `sa0` selects, whichever the layout states. Two
    /// like displays can so share a bus and a layout.
    #[inline]
    pub const fn with_sa0(i2c: I2C, sa0: Sa0) -> Self
    where
        L: OneAddress,
    {
        Self { i2c, planner: Planner::with_sa0(sa0) }
    }

    /// Gives the bus back. The glass keeps its picture.
    #[inline]
    pub fn release(self) -> I2C {
        self.i2c
    }

    /// Makes the glass show `frame`.
    ///
    /// A first flush configures the chips, blanks their whole RAM, writes the frame and only then
    /// enables the display. A later one sends the span that changed on each chip, or nothing.
    #[inline]
    pub fn flush(&mut self, frame: &L) -> Result<(), I2C::Error> {
        send(&mut self.i2c, self.planner.flush(frame))
    }

    /// As [`flush`](Self::flush), but sends the configuration and the whole frame again, without
    /// going dark. Call it now and then where interference may upset the chip.
    #[inline]
    pub fn refresh(&mut self, frame: &L) -> Result<(), I2C::Error> {
        send(&mut self.i2c, self.planner.refresh(frame))
    }

    /// Has the chips show `first` and `second` in turn by themselves, until the next
    /// [`flush`](Self::flush), [`refresh`](Self::refresh) or [`set_blink`](Self::set_blink).
    /// [`Blink::Off`] shows `first` alone.
    #[inline]
    pub fn flush_alternating(
        &mut self,
        first: &L,
        second: &L,
        rate: Blink,
    ) -> Result<(), I2C::Error>
    where
        L: Banked,
    {
        send(&mut self.i2c, self.planner.alternate(first, second, rate))
    }

    /// Makes the next flush a first one. Call it after the chips have lost power.
    #[inline]
    pub fn invalidate(&mut self) {
        self.planner.invalidate();
    }

    /// Turns the whole display on or off, and keeps its picture.
    ///
    /// It is sent at once, or with the next flush if that is a first one, and it survives
    /// [`invalidate`](Self::invalidate).
    #[inline]
    pub fn set_enabled(&mut self, enabled: bool) -> Result<(), I2C::Error> {
        send(&mut self.i2c, self.planner.set_enabled(enabled))
    }

    /// Blinks the whole display. It is sent and kept as [`set_enabled`](Self::set_enabled) is.
    #[inline]
    pub fn set_blink(&mut self, rate: Blink) -> Result<(), I2C::Error> {
        send(&mut self.i2c, self.planner.set_blink(rate))
    }

    /// Writes `bytes` to each address of the layout, for a clone's extra commands, and
    /// [invalidates](Self::invalidate).
    ///
    /// Up to 32 bytes are copied to the stack first, for DMA that cannot read flash. An empty slice
    /// sends nothing.
    pub fn send_raw(&mut self, bytes: &[u8]) -> Result<(), I2C::Error> {
        for (address, bytes) in self.planner.raw(bytes, &mut [0; RAW_LEN]) {
            self.i2c.write(address, bytes)?;
        }
        Ok(())
    }
}

#[inline]
fn send<I2C: I2c, L: Layout>(i2c: &mut I2C, mut plan: Plan<'_, L>) -> Result<(), I2C::Error> {
    let mut buffer = L::Buffer::default();
    while let Some((address, bytes)) = plan.next(buffer.as_mut()) {
        i2c.write(address, bytes)?;
    }
    Ok(())
}
