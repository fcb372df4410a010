//! The 16-segment font: the 14-segment one, bettered where split top and bottom bars allow it.

use super::{FOURTEEN, Font};
use crate::font::glyph::strokes::*;

#[doc(hidden)]
pub const SIXTEEN: Font = FOURTEEN.with(&[
    ('!', I | D1),
    ('%', A1 | C | D2 | F | G | I | J | K | L),
    ('&', A1 | D | E | G1 | H | I | M),
    ('.', D1),
    (':', D1 | G1),
    ('[', A2 | D2 | I | L),
    (']', A1 | D1 | I | L),
    ('a', D | E | G1 | L),
    ('b', D1 | E | F | G1 | L),
    ('c', D1 | E | G1),
    ('d', B | C | D2 | G2 | L),
    ('e', D1 | E | G1 | K),
    ('f', A2 | G | I | L),
    ('g', A1 | D1 | F | G1 | I | L),
    ('h', E | F | G1 | L),
    ('i', L),
    ('j', D1 | E | I | L),
    ('k', I | J | L | M),
    ('l', D2 | I | L),
    ('m', C | E | G | L),
    ('n', E | G1 | L),
    ('o', D1 | E | G1 | L),
    ('p', A1 | E | F | G1 | I),
    ('q', A1 | F | G1 | I | L),
    ('r', E | G1),
    ('s', A1 | D1 | F | G1 | L),
    ('t', D1 | E | F | G1),
    ('u', D1 | E | L),
    ('v', E | K),
    ('w', C | E | K | M),
    ('y', B | C | D2 | G2 | I),
    ('z', D1 | G1 | K),
    ('{', A2 | D2 | G1 | I | L),
    ('}', A1 | D1 | G2 | I | L),
    ('°', A1 | F | G1 | I),
    ('µ', E | F | G1 | I),
]);
