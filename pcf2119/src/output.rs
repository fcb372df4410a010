//! Gathers bytes into bus messages.

use core::mem;

/// The longest message that a controller may write.
pub(crate) const LONGEST: usize = 32;

/// The longest message that is gathered. A Cortex-M0 would need `memset` to set up a larger buffer.
const GATHERED: usize = 16;

/// Where a [`Controller`](crate::Controller) puts its messages. Only this crate implements it.
///
/// Nothing here fails. After a bus error the driver drops the rest of the call, and returns the
/// error.
pub trait Output: sealed::Sealed {
    /// Sends `byte` in an I2C write that starts with `control`. Bytes that follow one another with
    /// the same `control` may share a write.
    fn append(&mut self, control: u8, byte: u8);

    /// Sends `message` as an I2C write of its own. One that is empty, or longer than 32 bytes, does
    /// not compile.
    fn write<const N: usize>(&mut self, message: [u8; N]);

    /// Ends the I2C write, and waits for at least this many microseconds.
    fn wait_us(&mut self, us: u32);
}

mod sealed {
    pub trait Sealed {}
}

/// Receives a call's writes and waits, in order. The blocking driver's sink carries them out, and
/// the async driver's keeps one for the driver to await.
pub(crate) trait Sink {
    fn write(&mut self, message: &[u8]);
    fn wait_us(&mut self, us: u32);
}

/// Builds each message a byte at a time, so that text of any length needs only a small buffer.
#[derive(Debug)]
#[repr(C)] // keeps `buffer` within reach of a Cortex-M0's short loads
pub(crate) struct Writer<S> {
    buffer: [u8; GATHERED],
    /// How many bytes of `buffer` are in use: at least one, since the first is the control byte.
    len: usize,
    pub(crate) sink: S,
}

impl<S: Sink> Writer<S> {
    #[inline(always)] // builds it in place, without `memcpy`
    pub(crate) fn new(sink: S) -> Self {
        Self { sink, len: 1, buffer: [0; GATHERED] }
    }

    /// Sends what has been gathered. Every call ends with this.
    pub(crate) fn flush(&mut self) {
        if let len @ 2..=GATHERED = mem::replace(&mut self.len, 1) {
            self.sink.write(&self.buffer[..len]);
        }
    }
}

impl<S> sealed::Sealed for Writer<S> {}

impl<S: Sink> Output for Writer<S> {
    fn append(&mut self, control: u8, byte: u8) {
        let mut len = self.len;
        if len >= GATHERED || self.buffer[0] != control {
            self.flush();
            self.buffer[0] = control;
            len = 1;
        }
        self.buffer[len] = byte;
        self.len = len + 1;
    }

    fn write<const N: usize>(&mut self, message: [u8; N]) {
        const { assert!(0 < N && N <= LONGEST, "a message has 1 to 32 bytes") };
        self.flush();
        self.sink.write(&message);
    }

    #[inline(always)] // smaller than a call
    fn wait_us(&mut self, us: u32) {
        self.flush();
        self.sink.wait_us(us);
    }
}
