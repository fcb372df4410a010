//! A frame's bytes, where the glass half and the controller half meet. Nothing here knows either.

pub mod bit;
mod electrode;
mod share;

use core::fmt;

pub use self::{electrode::Electrode, share::Share};

/// The bytes of a generated frame. No method takes `self`, so none can hide an accessor.
#[doc(hidden)]
pub trait Frame {
    /// In the order of the frame's bytes. Each chip has at least one, which may be empty.
    const SHARES: &'static [Share];

    fn ram(frame: &Self) -> &[u8];

    fn ram_mut(frame: &mut Self) -> &mut [u8];
}

/// The electrodes that a frame lights, chip by chip and pin by pin.
pub fn lit<L: Frame>(frame: &L) -> impl Iterator<Item = Electrode> {
    let ram = L::ram(frame);
    let bits = (0..ram.len() as bit::Bit * 8).filter(|&bit| bit::get(ram, bit));
    bits.filter_map(|bit| Share::locate(L::SHARES, bit))
}

/// Lists the lit electrodes, which says more in a failed `assert_eq!` than bytes do.
pub fn debug<L: Frame>(name: &str, frame: &L, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    write!(f, "{name} ")?;
    let mut set = f.debug_set();
    for at in lit(frame) {
        if const { Share::are_of_one_chip(L::SHARES) } {
            set.entry(&format_args!("{at}"));
        } else {
            set.entry(&format_args!("{:#04x}.{}:{at}", at.address(), at.sub_address()));
        }
    }
    set.finish()
}
