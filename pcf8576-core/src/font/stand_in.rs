//! The nearest thing to a character that a font lacks.

use super::{
    Font,
    glyph::{Glyph, strokes::*},
};

/// The letters from U+00C0 to U+017F without their accents. `_` marks a character that is no
/// letter with an accent.
const UNACCENTED: &[u8; 192] = b"\
    AAAAAA_CEEEEIIIIDNOOOOO_OUUUUY__aaaaaa_ceeeeiiiidnooooo_ouuuuy_y\
    AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi__JjKk_LlLlLlL\
    lLlNnNnNn___OoOoOo__RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZz_";

/// Whether it is an accent that follows its letter, as in decomposed Unicode.
#[inline(always)]
pub fn is_accent(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36F}')
}

pub fn stand_in(font: &Font, character: char) -> Option<Glyph> {
    let plain = match character {
        // Romanian has these outside the table.
        'Ș' | 'ș' => 'S',
        'Ț' | 'ț' => 'T',
        '\u{B5}' | '\u{3BC}' => 'u',
        '−' | '–' => '-',
        _ => match UNACCENTED.get((character as usize).wrapping_sub(0xC0)) {
            Some(b'_') | None => character,
            Some(&letter) => letter.into(),
        },
    };
    font.glyph(plain).or_else(|| on_seven_segments(plain).map(Glyph::from_strokes))
}

fn on_seven_segments(character: char) -> Option<u16> {
    Some(match character {
        'K' | 'k' => A | C | E | F | G,
        'M' | 'm' => A | C | E,
        'V' => B | C | D | E | F,
        'v' => C | D | E,
        'W' | 'w' => B | D | F,
        'X' | 'x' => B | C | E | F | G,
        '%' => B | E | G,
        '+' => E | F | G,
        _ => return None,
    })
}
