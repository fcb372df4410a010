//! What a driver knows of its chips.

use core::marker::PhantomData;

use super::{
    changes,
    chip::Driven,
    protocol::{HEADER, Protocol},
    run::Run,
    state::State,
};

/// A driver without its bus.
#[derive(Debug)]
pub struct Planner<P, L> {
    /// What the chips' first bank holds, if they are `IN_STEP`.
    sent: L,
    pub state: State,
    protocol: PhantomData<P>,
}

impl<P: Protocol, L: Driven> Planner<P, L> {
    #[inline(always)]
    pub const fn new(blank: L, state: State) -> Self {
        Self { sent: blank, state, protocol: PhantomData }
    }

    #[inline(always)]
    pub fn set(&mut self, flags: State, on: bool) {
        self.state = self.state.with(flags, on);
    }

    /// Gives the state, and counts the chips as unknown until the caller puts it back after its last
    /// write. So after an error, or a future that is dropped, the next flush is a first one.
    #[inline(always)]
    pub fn begin(&mut self) -> State {
        let state = self.state;
        self.set(State::KNOWN, false);
        state
    }

    /// The message that brings a run up to date, if it needs one. `state` is from `begin`.
    #[inline(always)]
    pub fn update<'b>(
        &mut self,
        run: &Run,
        state: State,
        frame: &L,
        buffer: &'b mut [u8],
    ) -> Option<&'b [u8]> {
        let (wanted, sent) = (L::ram(frame), L::ram_mut(&mut self.sent));
        let (all, data) = (!state.is(State::IN_STEP), buffer.get_mut(HEADER..)?);
        let span = match const { Run::are_aligned(L::RUNS) } {
            true => changes::of_whole_bytes(run, wanted, sent, all, data),
            false => changes::of_any_bits(run, wanted, sent, all, data),
        }?;
        // The header takes the place of the bytes before the span.
        let message = buffer.get_mut(span.start..HEADER + span.end)?;
        P::write(run, span.start, wanted, message);
        Some(message)
    }
}

/// A copy of `bytes` if they fit in `stack`. A constant lies in flash, which the DMA of some
/// microcontrollers cannot read.
pub fn on_stack<'a>(bytes: &'a [u8], stack: &'a mut [u8]) -> &'a [u8] {
    let Some(copy) = stack.get_mut(..bytes.len()) else { return bytes };
    copy.iter_mut().zip(bytes).for_each(|(to, &from)| *to = from);
    copy
}
