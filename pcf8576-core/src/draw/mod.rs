//! From figures and text to a frame's bytes, on any wiring.
//!
//! ```text
//! value ──> fit ──> figure ──> spell ────────> a symbol for each digit ──┐
//! text ───> lenient ──> typesetter ──> pen ──> a glyph for each digit ───┴─> the frame's bytes
//! ```
//!
//! A row is a slice of digits. A digit is a chain of *patches*: one for each byte of the frame in which
//! it has electrodes. A patch has a *pattern*, which the macro works out and which digits that are
//! wired alike share. Numbers are made of a few *symbols*, so a pattern lists the bits of each, and
//! they need no font. Text can have any shape, so it also needs the row's *lettering*, which says what
//! each bit shows and which strokes light together.
//!
//! All that a row needs is data in its table. So each function here exists once in a firmware,
//! however many calls, rows and frames it serves.

mod colons;
mod digit;
mod fit;
mod hex;
mod lenient;
mod marks;
mod patch;
mod pen;
mod row;
mod spell;
mod table;
mod text;
mod time;
mod typesetter;

pub use self::{
    colons::Colons,
    digit::{CORNER, DigitTable, Lettering, Make, Shows, can_draw},
    fit::{Format, show_exact, show_fixed, show_float},
    hex::show_hex,
    lenient::{push_lenient, push_lenient_with_font},
    marks::KeptMarks,
    patch::{BLANK, DASH, Patch, Pattern, SYMBOLS},
    pen::{show_character, show_glyph, show_glyphs},
    row::{Row, Side},
    table::RowTable,
    text::{Characters, Outcome, Shift, show_affix, show_text, spare_digits},
    time::{separate, show_fields},
    typesetter::{OwnFont, Push, Style, push_strict, push_with_font},
};
