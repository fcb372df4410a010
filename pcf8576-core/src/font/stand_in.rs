//! The nearest thing to a character that a font lacks.

use super::glyph::{Glyph, strokes::*};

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

/// What lenient text looks up. They are pointers, so that only a firmware with such text links them.
#[derive(Clone, Copy, Debug)]
pub struct StandIns {
    /// The character that all our fonts draw in place of another.
    pub character: fn(char) -> char,
    /// A shape for what the 7-segment font lacks.
    pub glyph: fn(char) -> Option<Glyph>,
}

pub const STAND_INS: StandIns = StandIns { character: plain, glyph: on_seven_segments };

fn plain(character: char) -> char {
    match character {
        // Romanian has these outside the table.
        'Ș' => 'S',
        'ș' => 's',
        'Ț' => 'T',
        'ț' => 't',
        // Typographers and keyboards give these for the plain ones.
        '−' | '–' => '-',
        '’' => '\'',
        'º' => '°',
        '\u{A0}' => ' ',
        _ => match UNACCENTED.get((character as usize).wrapping_sub(0xC0)) {
            Some(b'_') | None => character,
            Some(&letter) => letter.into(),
        },
    }
}

fn on_seven_segments(character: char) -> Option<Glyph> {
    Some(Glyph::from_strokes(match character {
        'K' | 'k' => A | C | E | F | G,
        'M' | 'm' => A | C | E,
        'V' => B | C | D | E | F,
        'v' | '\u{B5}' | '\u{3BC}' => C | D | E,
        'W' | 'w' => B | D | F,
        'X' | 'x' => B | C | E | F | G,
        '%' => B | E | G,
        '+' => E | F | G,
        _ => return None,
    }))
}
