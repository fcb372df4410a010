//! A figure along a row.

use super::{
    row::Row,
    speller::{Notation, Speller},
    symbol::{self, BLANK, DASH, SymbolTable},
};
use crate::decimal::Room;

#[derive(Clone, Copy, PartialEq)]
enum Shown {
    Dashes,
    Positive,
    Negative,
}

/// One digit for each electrode of 16 chips.
const MAX_WIDTH: usize = 16 * 160;

impl Row<'_> {
    /// Shows the figure that `spell` leaves with the speller, or dashes if it gives `false`.
    #[inline(always)]
    pub(crate) fn show_figure(
        &mut self,
        notation: Notation,
        zero_pad: bool,
        spell: impl FnOnce(&mut Speller<'_>) -> bool,
    ) -> bool {
        // The symbols lie on the stack, so a row gets no more room for them than its like needs.
        let show = match self.full_width() {
            ..=8 => show::<8>,
            9..=16 => show::<16>,
            17..=64 => show::<64>,
            _ => show::<MAX_WIDTH>,
        };
        let Some((table, other_tables)) = self.table.symbols.split_first() else { return false };
        let Room { width, decimals, minus_takes_a_digit } = self.room(notation);
        let first_place = self.margins.any.then_some(self.margins.right);
        let shown = show(
            spell,
            self.ram,
            table,
            other_tables,
            self.table.drawable,
            first_place,
            width,
            decimals,
            minus_takes_a_digit,
            notation,
            zero_pad,
        );
        self.put_minus(shown == Shown::Negative);
        // Affixes may have left no digit, not even for a zero.
        shown != Shown::Dashes && width > 0
    }

    #[inline(always)]
    pub(crate) fn clear(&mut self) {
        let (first, width, full_width) = (self.margins.right, self.width(), self.full_width());
        if let Some((table, others)) = self.table.symbols.split_first() {
            let blank = |place: usize| (place.wrapping_sub(first) < width).then_some(BLANK);
            symbol::draw(self.ram, table, others, full_width, blank);
        }
        self.put_minus(false);
    }

    #[inline(always)]
    fn room(&self, notation: Notation) -> Room {
        let width = self.width();
        let within = !u32::MAX.unbounded_shl(width as u32);
        let decimals = match notation {
            // A time needs no point.
            Notation::Time => within,
            _ => (self.table.decimals.unbounded_shr(self.margins.right as u32) | 1) & within,
        };
        Room { width, decimals, minus_takes_a_digit: self.table.minus.is_empty() }
    }
}

/// The code that a firmware's calls share. `first_place` is `None` if the figure has the whole row.
#[inline(never)]
#[expect(
    clippy::too_many_arguments,
    reason = "the optimiser drops an argument that is alike in every call, but not a struct's field"
)]
fn show<const CAPACITY: usize>(
    spell: impl FnOnce(&mut Speller<'_>) -> bool,
    ram: &mut [u8],
    table: &'static SymbolTable,
    other_tables: &'static [SymbolTable],
    drawable: &[u16],
    first_place: Option<usize>,
    width: usize,
    decimals: u32,
    minus_takes_a_digit: bool,
    notation: Notation,
    zero_pad: bool,
) -> Shown {
    let room = Room { width, decimals, minus_takes_a_digit };
    let drawable = drawable.get(first_place.unwrap_or(0)..).unwrap_or_default();
    let mut symbols = [BLANK; CAPACITY];
    let mut speller = Speller::new(&mut symbols, room, drawable, notation, zero_pad);
    let fits = if CAPACITY == 8 { spell(&mut speller) } else { share(spell, &mut speller) };
    let shown = match (fits, speller.is_negative()) {
        (true, false) => Shown::Positive,
        (true, true) => Shown::Negative,
        (false, _) => {
            symbols = [DASH; CAPACITY];
            Shown::Dashes
        }
    };
    symbol::draw(
        ram,
        table,
        other_tables,
        CAPACITY,
        #[inline(always)]
        |place| {
            let place = place.wrapping_sub(first_place.unwrap_or(0));
            symbols.get(place).copied().filter(|_| first_place.is_none() || place < width)
        },
    );
    shown
}

/// A function that takes any `Number` links `show` for every capacity. Through this, the larger ones
/// have one copy of the arithmetic.
#[inline]
fn share(spell: impl FnOnce(&mut Speller<'_>) -> bool, speller: &mut Speller<'_>) -> bool {
    spell(speller)
}
