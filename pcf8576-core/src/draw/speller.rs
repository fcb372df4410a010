//! From a figure to a symbol for each digit.

use super::symbol::{BLANK, DASH, WITH_POINT, ZERO};
use crate::decimal::{Figure, Room, Word};

/// How a figure's decimals are set off.
#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    /// By a point, with at least a zero before it.
    Plain,
    /// By a point. A zero before it is left out if its digit cannot draw one, as on a meter.
    Meter,
    /// Not at all, since they are the minutes and seconds of a time.
    Time,
}

/// Holds the symbols of the last figure that it was given. It does not touch the frame.
pub struct Speller<'a> {
    /// From the right. They start blank.
    symbols: &'a mut [u8],
    /// How many of them the last figure took.
    used: usize,
    negative: bool,
    pub room: Room,
    drawable: &'a [u16],
    notation: Notation,
    zero_pad: bool,
}

impl<'a> Speller<'a> {
    #[inline(always)]
    pub fn new(
        symbols: &'a mut [u8],
        room: Room,
        drawable: &'a [u16],
        notation: Notation,
        zero_pad: bool,
    ) -> Self {
        Self { symbols, used: 0, negative: false, room, drawable, notation, zero_pad }
    }

    #[inline(always)]
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// Whether some digit cannot draw some numeral.
    #[inline(always)]
    pub fn has_partial_digits(&self) -> bool {
        !self.drawable.is_empty()
    }

    /// Says whether the row can show all of the figure. It may be called again with another.
    #[inline(always)]
    pub fn spell<W: Word>(&mut self, figure: Figure<W>) -> bool {
        let Figure { negative, digits: mut rest, zeros, decimals } = figure;
        while self.used > 0 {
            self.used -= 1;
            self.put(self.used, BLANK);
        }
        let padded = if self.zero_pad { self.room.numerals(negative) } else { 0 };
        // Zeros from this place on only pad, and a digit that cannot draw one loses nothing.
        let padding = if self.notation == Notation::Meter { decimals.max(1) } else { decimals + 1 };
        let mut exact = true;
        loop {
            let pads = rest == W::ZERO && self.used >= padding;
            let numeral = if self.used < zeros { 0 } else { rest.pop_digit() as u8 };
            exact &= self.push(ZERO + numeral) || pads;
            if rest == W::ZERO && self.used > decimals && self.used >= padded {
                break;
            }
        }
        if negative && self.room.minus_takes_a_digit {
            exact &= self.push(DASH);
        }
        if let (1.., Some(symbol)) = (decimals, self.symbols.get_mut(decimals))
            && self.notation != Notation::Time
        {
            *symbol += WITH_POINT;
        }
        self.negative = negative;
        exact && self.used <= self.room.width
    }

    /// Adds a symbol at the left, and says whether the digit there can draw it.
    #[inline(always)]
    fn push(&mut self, symbol: u8) -> bool {
        let place = self.used;
        self.used += 1;
        self.put(place, symbol);
        self.drawable.get(place).is_none_or(|drawable| drawable >> symbol & 1 != 0)
    }

    #[inline(always)]
    fn put(&mut self, place: usize, symbol: u8) {
        if let Some(own) = self.symbols.get_mut(place) {
            *own = symbol;
        }
    }
}
