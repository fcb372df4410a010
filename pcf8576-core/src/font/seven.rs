//! The 7-segment font.
//!
//! A letter with one readable shape has it in both cases. K, M, V, W and X have none, and only lenient
//! text draws their stand-ins.

use super::Font;
use crate::font::glyph::strokes::*;

/// Seven segments lack the strokes L and M, so strict text refuses an entry with either. Lenient text
/// takes M off, and can then draw a stand-in.
const STAND_IN: u16 = M;
const LACKING: u16 = L | M;

#[doc(hidden)]
pub const SEVEN: Font = Font::new(LACKING, STAND_IN).with(&[
    ('"', B | F),
    ('\'', F),
    ('(', A | D | E | F),
    (')', A | B | C | D),
    ('-', G),
    ('=', D | G),
    ('?', A | B | E | G),
    ('A', A | B | C | E | F | G),
    ('B', C | D | E | F | G),
    ('C', A | D | E | F),
    ('D', B | C | D | E | G),
    ('E', A | D | E | F | G),
    ('F', A | E | F | G),
    ('G', A | C | D | E | F),
    ('H', B | C | E | F | G),
    ('I', E | F),
    ('J', B | C | D | E),
    ('L', D | E | F),
    ('N', C | E | G),
    ('O', A | B | C | D | E | F),
    ('P', A | B | E | F | G),
    ('Q', A | B | C | F | G),
    ('R', E | G),
    ('S', A | C | D | F | G),
    ('T', D | E | F | G),
    ('U', B | C | D | E | F),
    ('Y', B | C | D | F | G),
    ('Z', A | B | D | E | G),
    ('[', A | D | E | F),
    (']', A | B | C | D),
    ('_', D),
    ('a', A | B | C | E | F | G),
    ('b', C | D | E | F | G),
    ('c', D | E | G),
    ('d', B | C | D | E | G),
    ('e', A | D | E | F | G),
    ('f', A | E | F | G),
    ('g', A | C | D | E | F),
    ('h', C | E | F | G),
    ('i', E),
    ('j', B | C | D),
    ('l', D | E | F),
    ('n', C | E | G),
    ('o', C | D | E | G),
    ('p', A | B | E | F | G),
    ('q', A | B | C | F | G),
    ('r', E | G),
    ('s', A | C | D | F | G),
    ('t', D | E | F | G),
    ('u', C | D | E),
    ('y', B | C | D | F | G),
    ('z', A | B | D | E | G),
    ('°', A | B | F | G),
    ('%', B | E | G | STAND_IN),
    ('+', E | F | G | STAND_IN),
    ('K', A | C | E | F | G | STAND_IN),
    ('M', A | C | E | STAND_IN),
    ('V', B | C | D | E | F | STAND_IN),
    ('W', B | D | F | STAND_IN),
    ('X', B | C | E | F | G | STAND_IN),
    ('k', A | C | E | F | G | STAND_IN),
    ('m', A | C | E | STAND_IN),
    ('v', C | D | E | STAND_IN),
    ('w', B | D | F | STAND_IN),
    ('x', B | C | E | F | G | STAND_IN),
    ('µ', C | D | E | STAND_IN),
]);
