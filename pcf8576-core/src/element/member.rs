/// One electrode of a bar's step, or of a choice's sign.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Member {
    /// Which step or sign.
    pub index: u16,
    pub bit: crate::frame::bit::Bit,
}
