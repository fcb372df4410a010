//! The row for regular wiring, which most glass has. It writes a digit a byte at a time, from a
//! font that was put in the glass's bit order at compile time.

use super::{
    row::{Figure, Fit, Row},
    word::Word,
};
use crate::{font::NUMERALS, font::glyph::Glyph};

/// The widest row that can be packed.
pub const MAX_PACKED_DIGITS: usize = <u32 as Word>::DIGITS as usize;

/// The bits that one digit has in one of the frame's bytes.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Patch {
    /// The digit, counted from the right.
    pub place: u8,
    pub byte: u8,
    pub mask: u8,
}

/// A row of whole 7-segment digits, on all of which a stroke has the same place within its byte.
#[derive(Debug)]
// The font comes first, where a numeral is its own offset.
#[repr(C)]
#[doc(hidden)]
pub struct Packed {
    /// From [`Packed::font`]. The next two are masks too.
    pub numerals: [u8; 10],
    pub point: u8,
    pub dash: u8,
    /// For a positive number, and for a negative one.
    pub rooms: [Room; 2],
    pub patches: &'static [Patch],
}

/// What a packed row can show of numbers of one sign.
#[derive(Debug)]
#[doc(hidden)]
pub struct Room {
    /// The first value with too many digits.
    pub limit: u32,
    /// Bit `n` is set if a number can have `n` decimals.
    pub decimals: u8,
    /// How many digits there are for numerals.
    pub width: u8,
    /// What goes before the first numeral.
    pub lead: u8,
}

impl Packed {
    /// `masks` has the place of strokes `a` to `g` within their bytes.
    pub fn font(masks: &[u8]) -> [u8; 10] {
        NUMERALS.map(|numeral| {
            let lit = Glyph::from_strokes(numeral).on_digit_of(7);
            (0..)
                .zip(masks)
                .filter(|(stroke, _)| lit >> stroke & 1 != 0)
                .map(|(_, mask)| mask)
                .sum()
        })
    }

    /// `row` has the bits of each digit, from the right.
    #[inline(always)]
    pub(super) fn put(&self, ram: &mut [u8], row: &[u8; 8]) {
        for patch in self.patches {
            let bits = row.get(usize::from(patch.place)).map(|bits| bits & patch.mask);
            if let (Some(bits), Some(byte)) = (bits, ram.get_mut(usize::from(patch.byte))) {
                *byte = *byte & !patch.mask | bits;
            }
        }
    }
}

impl<W: Word> Row<W> for &'static Packed {
    #[inline(always)]
    fn fit(self, _: &mut [u8], figure: Figure<W>, _: bool) -> Fit {
        let room = &self.rooms[usize::from(figure.negative)];
        if figure.digits.narrow() >= room.limit {
            Fit::TooLong
        } else if u32::from(room.decimals) >> figure.decimals & 1 == 0 {
            Fit::No
        } else {
            Fit::Yes
        }
    }

    #[inline(always)]
    fn draw(self, ram: &mut [u8], figure: Figure<W>, zero_pad: bool) {
        let mut row = [self.dash; 8];
        if figure.is_shown() {
            row = [0; 8];
            let (mut rest, decimals) = (figure.digits.narrow(), figure.decimals as usize);
            let room = &self.rooms[usize::from(figure.negative)];
            let room = if rest == 0 { &self.rooms[0] } else { room };
            let last = if zero_pad { usize::from(room.width) - 1 } else { decimals };
            for (place, bits) in row.iter_mut().enumerate() {
                if rest == 0 && place > last {
                    *bits = room.lead;
                    break;
                }
                if let Some(&numeral) = self.numerals.get(rest.pop_digit()) {
                    *bits = numeral;
                }
            }
            if let (1.., Some(bits)) = (decimals, row.get_mut(decimals)) {
                *bits |= self.point;
            }
        }
        self.put(ram, &row);
    }
}
