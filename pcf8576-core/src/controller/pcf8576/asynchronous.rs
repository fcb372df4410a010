use embedded_hal_async::i2c::I2c;

use super::{
    command::Blink,
    planner::{Planner, RAW_LEN},
};
use crate::{
    controller::pcf8576::part::Sa0,
    layout::{Banked, Layout, OneAddress},
};

/// As a shared `async fn`, this would link the panic for a future that is polled after its end.
macro_rules! send {
    ($i2c:expr, $plan:expr) => {{
        let (mut plan, mut buffer) = ($plan, L::Buffer::default());
        while let Some((address, bytes)) = plan.next(buffer.as_mut()) {
            $i2c.write(address, bytes).await?;
        }
        Ok(())
    }};
}

/// The async driver, from the `async` feature. It has the methods of [`Pcf8576`](crate::Pcf8576), and sends the
/// same bytes.
///
/// ```
/// # pcf8576::lcd_layout! { struct Panel; #include "../examples/layouts/thermometer.lcd" }
/// async fn show<I: embedded_hal_async::i2c::I2c>(i2c: I) -> Result<(), I::Error> {
///     let mut lcd = pcf8576::Pcf8576Async::new(i2c);
///     let mut frame = Panel::BLANK;
///     frame.temperature().set(21.5);
///     lcd.flush(&frame).await
/// }
/// ```
///
/// # Cancellation
///
/// Any of its futures may be dropped. One that was dropped midway [invalidates](Self::invalidate),
/// as a bus error does, so the next flush puts the glass right.
#[derive(Debug)]
pub struct Pcf8576Async<I2C, L> {
    i2c: I2C,
    planner: Planner<L>,
}

impl<I2C: I2c, L: Layout> Pcf8576Async<I2C, L> {
    /// Takes the bus, and sends nothing.
    pub const fn new(i2c: I2C) -> Self {
        Self { i2c, planner: Planner::new() }
    }

    /// Takes the bus for a display on either address: see [`Pcf8576::with_sa0`](crate::Pcf8576::with_sa0).
    pub const fn with_sa0(i2c: I2C, sa0: Sa0) -> Self
    where
        L: OneAddress,
    {
        Self { i2c, planner: Planner::with_sa0(sa0) }
    }

    /// Gives the bus back. The glass keeps its picture.
    pub fn release(self) -> I2C {
        self.i2c
    }

    /// Makes the glass show `frame`: see [`Pcf8576::flush`](crate::Pcf8576::flush).
    pub async fn flush(&mut self, frame: &L) -> Result<(), I2C::Error> {
        send!(self.i2c, self.planner.flush(frame))
    }

    /// Sends everything again, without going dark: see [`Pcf8576::refresh`](crate::Pcf8576::refresh).
    pub async fn refresh(&mut self, frame: &L) -> Result<(), I2C::Error> {
        send!(self.i2c, self.planner.refresh(frame))
    }

    /// Has the chips show two frames in turn: see [`Pcf8576::flush_alternating`](crate::Pcf8576::flush_alternating).
    pub async fn flush_alternating(
        &mut self,
        first: &L,
        second: &L,
        rate: Blink,
    ) -> Result<(), I2C::Error>
    where
        L: Banked,
    {
        send!(self.i2c, self.planner.alternate(first, second, rate))
    }

    /// Makes the next flush a first one. Call it after the chips have lost power.
    pub fn invalidate(&mut self) {
        self.planner.invalidate();
    }

    /// Turns the whole display on or off: see [`Pcf8576::set_enabled`](crate::Pcf8576::set_enabled).
    pub async fn set_enabled(&mut self, enabled: bool) -> Result<(), I2C::Error> {
        send!(self.i2c, self.planner.set_enabled(enabled))
    }

    /// Blinks the whole display: see [`Pcf8576::set_blink`](crate::Pcf8576::set_blink).
    pub async fn set_blink(&mut self, rate: Blink) -> Result<(), I2C::Error> {
        send!(self.i2c, self.planner.set_blink(rate))
    }

    /// Writes a clone's extra commands: see [`Pcf8576::send_raw`](crate::Pcf8576::send_raw).
    pub async fn send_raw(&mut self, bytes: &[u8]) -> Result<(), I2C::Error> {
        for (address, bytes) in self.planner.raw(bytes, &mut [0; RAW_LEN]) {
            self.i2c.write(address, bytes).await?;
        }
        Ok(())
    }
}
