//! Which electrode each bit of a frame stands for.

use super::{Electrode, bit::Bit};

/// Bytes of the frame that hold neighbouring pins of one chip: pin after pin, each from BP0 on.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Share {
    pub address: u8,
    pub sub_address: u8,
    pub first_pin: u8,
    /// From 1 to 8. It may be more than the glass has backplanes.
    pub bits_per_pin: u8,
    /// Whether every ninth electrode has no bit, so that a byte holds three pins of three
    /// backplanes.
    pub skips_ninth: bool,
    /// Where it starts in the frame, in bytes.
    pub offset: u16,
    pub len: u8,
}

impl Share {
    /// Where an electrode of its chip lies in the frame, if the share has a bit for it.
    #[inline(always)]
    pub fn bit(&self, pin: u8, backplane: u8) -> Option<Bit> {
        let column = Bit::from(pin.checked_sub(self.first_pin)?);
        let place = column * Bit::from(self.bits_per_pin) + Bit::from(backplane);
        let places_per_byte = 8 + Bit::from(self.skips_ninth);
        let (byte, within) = (place / places_per_byte, place % places_per_byte);
        (byte < self.len.into() && within < 8).then_some((self.offset + byte) * 8 + within)
    }

    /// How many pins it has a bit for.
    #[inline(always)]
    pub fn pins(&self) -> u8 {
        let places = u16::from(self.len) * (8 + u16::from(self.skips_ninth));
        places.div_ceil(self.bits_per_pin.into()) as u8
    }

    /// The inverse of [`Self::bit`], over all the shares of a layout.
    pub fn locate(shares: &[Self], bit: Bit) -> Option<Electrode> {
        shares.iter().find_map(|share| {
            let byte =
                (bit / 8).checked_sub(share.offset).filter(|&byte| byte < share.len.into())?;
            let place = byte * (8 + Bit::from(share.skips_ninth)) + bit % 8;
            Some(Electrode {
                address: share.address,
                sub_address: share.sub_address,
                pin: share.first_pin + place.checked_div(share.bits_per_pin.into())? as u8,
                backplane: place.checked_rem(share.bits_per_pin.into())? as u8,
            })
        })
    }

    /// A chip's shares lie side by side, so the first and the last tell.
    pub const fn are_of_one_chip(shares: &[Self]) -> bool {
        let [first, .., last] = shares else { return true };
        first.address == last.address && first.sub_address == last.sub_address
    }
}
