//! From figures and text to a frame's bytes, on any wiring.
//!
//! A digit is a few *patches*: one for each byte of the frame in which it has electrodes. A patch
//! has a *pattern*, a small table of the bits that light each shape there. The macro works the
//! patterns out, and digits that are wired alike share them. So drawing is one look-up for each
//! patch, whatever the glass.
//!
//! A number is spelt in `symbol`s, whose patterns are short and need no font. Text is typeset in
//! glyphs, whose patterns light any set of pieces. A firmware links only the kind that it uses.

mod digit;
mod hex;
mod number;
mod patch;
mod row;
mod speller;
mod style;
mod symbol;
mod text;
mod time;
mod typesetter;

pub use self::{
    digit::{DigitTable, Digits, Repertoire},
    patch::{GlyphPatch, GlyphPattern, glyph_entries},
    row::{Row, RowTable},
    speller::{Notation, Speller},
    style::{Align, Style},
    symbol::{SYMBOLS, SymbolPatch, SymbolTable},
    text::Plain,
};
