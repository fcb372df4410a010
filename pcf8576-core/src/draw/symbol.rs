//! The few shapes that numbers are made of, and their way into the frame.

use super::patch;
use crate::font::{NUMERALS, glyph::Glyph};

pub const BLANK: u8 = 0;
pub const DASH: u8 = 1;
/// The other numerals follow it.
pub const ZERO: u8 = 2;
/// Added to a numeral, it lights the point too.
pub const WITH_POINT: u8 = 10;

/// The shape of each symbol.
pub const SYMBOLS: [Glyph; 22] = {
    let mut shapes = [Glyph::BLANK; 22];
    shapes[DASH as usize] = Glyph::G;
    let mut numeral = 0;
    while numeral < 10 {
        let shape = Glyph::from_strokes(NUMERALS[numeral as usize]);
        shapes[(ZERO + numeral) as usize] = shape;
        shapes[(ZERO + numeral + WITH_POINT) as usize] = shape.union(Glyph::DP);
        numeral += 1;
    }
    shapes
};

/// One pattern of a row, with the patches that share it. Most rows need only one or two.
#[derive(Debug)]
#[repr(C)]
#[doc(hidden)]
pub struct SymbolTable {
    /// The bits of each of the [`SYMBOLS`]. It comes first, where a symbol is its own offset.
    pub pattern: [u8; SYMBOLS.len()],
    /// It is added to the place of each patch. Only a row of more than 256 digits needs it.
    pub first_place: u16,
    pub patches: &'static [SymbolPatch],
}

/// An index into the frame, a mask there, and the place of their digit, counted from the right.
pub type SymbolPatch = (u16, u8, u8);

/// Draws the symbol of each place, or leaves the digit alone for `None`.
///
/// The first table comes apart from the others, so that the outer loop vanishes where there are none.
#[inline(always)]
pub fn draw(
    ram: &mut [u8],
    mut table: &'static SymbolTable,
    mut others: &'static [SymbolTable],
    width: usize,
    symbol: impl Fn(usize) -> Option<u8>,
) {
    loop {
        let first_place = if width > 256 { table.first_place.into() } else { 0 };
        for &(byte, mask, place) in table.patches {
            if let Some(symbol) = symbol(first_place + usize::from(place))
                && let Some(&bits) = table.pattern.get(usize::from(symbol))
            {
                patch::put(ram, byte, mask, bits);
            }
        }
        let Some(next) = others.split_first() else { break };
        (table, others) = next;
    }
}
