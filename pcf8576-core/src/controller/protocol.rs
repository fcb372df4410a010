//! What a controller adds to the code that all drivers share.

use core::ops::Range;

use super::{chip::Controller, run::Run, state::State};

/// How many bytes every controller needs in front of display data.
pub const HEADER: usize = 2;

/// Room for any message but those that carry the frame.
pub type Short = [u8; 16];

/// Spells each part of a flush in a controller's bytes.
pub trait Protocol {
    const CONTROLLER: Controller;

    /// The numbers of the set-up messages that a chip needs before the whole frame is written.
    /// Unless `state` is `STARTED`, they turn the display off and blank the RAM.
    fn set_up_steps(run: &Run, state: State) -> Range<usize>;

    /// Makes one of those messages out of zeros, and gives its length.
    fn set_up(run: &Run, state: State, step: usize, zeros: &mut Short) -> usize;

    /// Completes a message that writes the run from its byte `start` on. Those bytes of `frame` are
    /// in it already, after room for the `HEADER`.
    fn write(run: &Run, start: usize, frame: &[u8], message: &mut [u8]);

    /// Follows the whole frame, and turns the display on if it is enabled. With the set-up it makes
    /// every setting, since resetting the microcontroller does not reset the chip.
    fn show(run: &Run, state: State) -> impl AsRef<[u8]> + Send + use<Self>;

    /// Turns the display on or off, and changes nothing else.
    fn enable(run: &Run, enabled: bool) -> impl AsRef<[u8]> + Send + use<Self>;
}

/// A message on the stack. Aligned, it is cleared by a few stores and not by a call of `memset`.
#[derive(Debug)]
#[doc(hidden)]
#[repr(align(4))]
pub struct Buffer<const N: usize>(pub [u8; N]);

impl<const N: usize> Buffer<N> {
    #[inline(always)]
    pub(super) fn first(&self, len: usize) -> &[u8] {
        &self.0[..len.min(N)]
    }
}

impl<const N: usize> Default for Buffer<N> {
    #[inline(always)]
    fn default() -> Self {
        Self([0; N])
    }
}

impl<const N: usize> AsMut<[u8]> for Buffer<N> {
    #[inline(always)]
    fn as_mut(&mut self) -> &mut [u8] {
        &mut self.0
    }
}
