//! The plain characters for those that no font of ours has.

/// The letters from U+00C0 to U+017F without their accents. `_` marks a character that is no
/// letter with an accent.
const UNACCENTED: &[u8; 192] = b"\
    AAAAAA_CEEEEIIIIDNOOOOO_OUUUUY__aaaaaa_ceeeeiiiidnooooo_ouuuuy_y\
    AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi__JjKk_LlLlLlL\
    lLlNnNnNn___OoOoOo__RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZz_";

/// Whether it is an accent that follows its letter, as in decomposed Unicode.
pub fn is_accent(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36F}')
}

/// Characters outside that table, and the plain ones for them. Romanian has the first four, and
/// typographers and keyboards give the others.
#[rustfmt::skip]
const PLAIN: &[(u16, u16)] = &[
    pair('Ș', 'S'), pair('ș', 's'), pair('Ț', 'T'), pair('ț', 't'),
    pair('−', '-'), pair('–', '-'), pair('’', '\''), pair('º', '°'), pair('\u{A0}', ' '),
];

const fn pair(character: char, plain: char) -> (u16, u16) {
    (character as u16, plain as u16)
}

/// The character that lenient text draws in place of another. Most stand for themselves.
pub fn plain(character: char) -> char {
    for &(other, plain) in PLAIN {
        if u32::from(other) == character.into() {
            return (plain as u8).into();
        }
    }
    match UNACCENTED.get(u32::from(character).wrapping_sub(0xC0).min(0xFF) as usize) {
        None | Some(b'_') => character,
        Some(&letter) => letter.into(),
    }
}
