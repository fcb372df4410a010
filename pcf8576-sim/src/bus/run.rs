//! Runs a whole transfer, blocking or async, for the I2C and SPI traits.

use std::future::poll_fn;
use std::task::Poll;
use std::time::Duration;

use super::state::State;
use crate::controller::Select;
use crate::{Bus, Error};

/// What happens between a transfer's start and its stop.
#[derive(Clone, Copy)]
pub(super) enum Step {
    Byte(u8),
    Wait(Duration),
}

impl State {
    /// Runs under one lock, so that transfers from several threads never mingle.
    pub fn run(&mut self, select: Select, steps: Vec<Step>) -> Result<(), Error> {
        self.start(select)?;
        let result = steps.into_iter().try_for_each(|step| self.take(step));
        self.stop(result.is_ok());
        result
    }

    fn take(&mut self, step: Step) -> Result<(), Error> {
        match step {
            Step::Byte(byte) => self.send(byte)?,
            Step::Wait(time) => self.advance(time),
        }
        Ok(())
    }
}

impl Bus {
    /// Pending once before each step and once after the last, and for as long as the bus is taken.
    pub(super) async fn run_async(&self, select: Select, steps: Vec<Step>) -> Result<(), Error> {
        while self.state().start(select).is_err() {
            pend().await;
        }
        let mut stop = StopOnDrop { bus: self, complete: false };
        for step in steps {
            pend().await;
            self.state().take(step)?;
        }
        stop.complete = true;
        pend().await;
        Ok(())
    }
}

/// Frees the bus however an async transfer ends: done, failed or dropped.
struct StopOnDrop<'a> {
    bus: &'a Bus,
    complete: bool,
}

impl Drop for StopOnDrop<'_> {
    fn drop(&mut self) {
        self.bus.state().stop(self.complete);
    }
}

async fn pend() {
    let mut polled = false;
    poll_fn(|context| {
        if std::mem::replace(&mut polled, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
