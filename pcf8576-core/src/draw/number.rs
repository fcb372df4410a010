//! A figure along a row.

use core::{mem, slice};

use super::{
    patch::{BLANK, DASH, NumeralPattern, POINT, Patch},
    row::{Margins, Row},
};
use crate::decimal::{Figure, Room, Word};

/// All that numbers need to know of a row of whole digits.
#[derive(Debug)]
#[doc(hidden)]
pub struct NumeralTable {
    /// Digit after digit, from the right.
    pub patches: &'static [Patch<NumeralPattern>],
    /// Bit `n` is set if a figure can have `n` decimals.
    pub decimals: u32,
    pub width: u16,
    pub minus_takes_a_digit: bool,
}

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

#[derive(Clone, Copy, PartialEq)]
enum Shown {
    Dashes,
    Positive,
    Negative,
}

impl Row<'_> {
    /// Shows the best figure that the row can draw, or else dashes, and says which.
    ///
    /// `choose` gives the best figure that a room allows. If the digits cannot draw that, it is
    /// asked again with a room that rules out those decimals.
    #[inline(always)]
    pub(crate) fn show_figure<W: Word>(
        &mut self,
        notation: Notation,
        zero_pad: bool,
        choose: impl Fn(Room) -> Option<Figure<W>>,
    ) -> bool {
        let (numerals, drawable) = (self.table.numerals, self.table.drawable);
        let shown = show(choose, numerals, self.ram, drawable, self.margins, notation, zero_pad);
        self.put_minus(shown == Shown::Negative);
        shown != Shown::Dashes
    }

    #[inline(always)]
    pub(crate) fn clear(&mut self) {
        let mut patches = self.table.numerals.patches_after(self.margins.right);
        for _ in 0..self.width() {
            put_next_digit(self.ram, &mut patches, BLANK, BLANK);
        }
        self.put_minus(false);
    }
}

impl NumeralTable {
    #[inline(always)]
    fn room(&self, margins: Margins, notation: Notation) -> Room {
        let width = usize::from(self.width) - margins.left - margins.right;
        let within = !u32::MAX.unbounded_shl(width as u32);
        let decimals = match notation {
            // A time needs no point.
            Notation::Time => within,
            _ if margins == Margins::default() => self.decimals,
            _ => (self.decimals.unbounded_shr(margins.right as u32) | 1) & within,
        };
        Room { width, decimals, minus_takes_a_digit: self.minus_takes_a_digit }
    }

    #[inline(always)]
    fn patches_after(&self, digits: usize) -> Patches {
        let mut patches = self.patches.iter();
        for _ in 0..digits {
            patches.find(|patch| patch.last);
        }
        patches
    }
}

type Patches = slice::Iter<'static, Patch<NumeralPattern>>;

#[inline(always)]
fn put_next_digit(ram: &mut [u8], patches: &mut Patches, symbol: usize, mark: usize) {
    for patch in patches {
        patch.put(ram, patch.pattern[symbol % 16] | patch.pattern[mark % 16]);
        if patch.last {
            break;
        }
    }
}

/// Its arguments are plain values, so that the optimiser drops each that is alike in every call.
#[inline(never)]
fn show<W: Word>(
    choose: impl Fn(Room) -> Option<Figure<W>>,
    table: &NumeralTable,
    ram: &mut [u8],
    drawable: &[u16],
    margins: Margins,
    notation: Notation,
    zero_pad: bool,
) -> Shown {
    let mut room = table.room(margins, notation);
    loop {
        let figure = choose(room);
        let exact = spell(figure, table, ram, drawable, margins, notation, zero_pad);
        match figure {
            None => return Shown::Dashes,
            Some(figure) if !exact => room.decimals &= !(1 << figure.decimals),
            Some(figure) if figure.negative => return Shown::Negative,
            Some(_) => return Shown::Positive,
        }
    }
}

/// Draws a figure from the right, or dashes for `None`. Says whether the row shows all of it.
fn spell<W: Word>(
    figure: Option<Figure<W>>,
    table: &NumeralTable,
    ram: &mut [u8],
    drawable: &[u16],
    margins: Margins,
    notation: Notation,
    zero_pad: bool,
) -> bool {
    let room = table.room(margins, notation);
    // At least `least` digits have numerals. The next one has `lead`, and all further ones `fill`.
    let (mut least, mut lead, mut fill) = (0, DASH, DASH);
    let Figure { digits: mut rest, zeros, decimals, .. } =
        figure.unwrap_or(Figure::new(false, W::ZERO, 0));
    if let Some(Figure { negative, .. }) = figure {
        least = if zero_pad { room.numerals(negative).max(decimals + 1) } else { decimals + 1 };
        (lead, fill) = (if negative && room.minus_takes_a_digit { DASH } else { BLANK }, BLANK);
    }
    let point = if decimals == 0 || notation == Notation::Time { usize::MAX } else { decimals };
    // Zeros from this place on only pad, and a digit that cannot draw one loses nothing.
    let padding = if notation == Notation::Meter { decimals.max(1) } else { decimals + 1 };

    let (mut patches, mut exact) = (table.patches_after(margins.right), true);
    for place in 0..room.width {
        let pads = rest == W::ZERO && place >= padding;
        let mut symbol = match rest != W::ZERO || place < least {
            true if place < zeros => 0,
            true => rest.pop_digit(),
            false => mem::replace(&mut lead, fill),
        };
        if drawable.get(margins.right + place).is_some_and(|symbols| symbols >> symbol & 1 == 0) {
            exact &= pads && symbol == 0;
            symbol = BLANK;
        }
        put_next_digit(ram, &mut patches, symbol, if place == point { POINT } else { BLANK });
    }
    exact && rest == W::ZERO && lead == BLANK
}
