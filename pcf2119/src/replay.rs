//! Lets the async driver take a call one step at a time.
//!
//! The planner writes a whole call without pausing. So the call is planned again from the same
//! state for each step, and only that step is kept. Most calls have one or two steps, and so are
//! planned once or twice.

use crate::output::{LONGEST, Sink};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Step {
    Write { buffer: [u8; LONGEST], len: usize },
    Wait { us: u32 },
}

/// Keeps one step of a call.
#[derive(Debug)]
pub(crate) struct Pick {
    wanted: usize,
    seen: usize,
    /// `None` if the call ended before the wanted step.
    pub(crate) step: Option<Step>,
}

impl Pick {
    pub(crate) fn nth(wanted: usize) -> Self {
        Self { wanted, seen: 0, step: None }
    }

    /// Whether the call has no step after the wanted one.
    pub(crate) fn is_last(&self) -> bool {
        self.seen <= self.wanted + 1
    }

    fn offer(&mut self, step: Step) {
        if self.seen == self.wanted {
            self.step = Some(step);
        }
        self.seen += 1;
    }
}

impl Sink for Pick {
    fn write(&mut self, message: &[u8]) {
        let mut buffer = [0; LONGEST];
        buffer[..message.len()].copy_from_slice(message);
        self.offer(Step::Write { buffer, len: message.len() });
    }

    fn wait_us(&mut self, us: u32) {
        self.offer(Step::Wait { us });
    }
}
