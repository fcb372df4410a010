//! Draws the glass in a terminal, with a braille dot for each pixel.

use crate::model::glass::Cell;

/// The model knows which character a code is, but not its dots. These are the demo's own.
const CHARACTERS: &str = "0123456789%AKNT";
const FONT: [&str; 7] = [
    ".###. ..#.. .###. ####. ...#. ##### .###. ##### .###. .###. ##... .###. #...# #...# #####",
    "#...# .##.. #...# ....# ..##. #.... #.... ....# #...# #...# ##..# #...# #..#. ##..# ..#..",
    "#...# ..#.. ....# ....# .#.#. ####. #.... ...#. #...# #...# ...#. #...# #.#.. ##..# ..#..",
    "#...# ..#.. ..##. .###. #..#. ....# ####. ..#.. .###. .#### ..#.. ##### ##... #.#.# ..#..",
    "#...# ..#.. .#... ....# ##### ....# #...# ..#.. #...# ....# .#... #...# #.#.. #..## ..#..",
    "#...# ..#.. #.... ....# ...#. ....# #...# ..#.. #...# ....# #..## #...# #..#. #..## ..#..",
    ".###. .###. ##### ####. ...#. ####. .###. ..#.. .###. .###. ...## #...# #...# #...# ..#..",
];

/// The lines of the picture. A cell and the gap after it are 6 × 8 dots, or 3 × 2 characters.
pub fn draw(cells: &[[Cell; 16]; 2]) -> Vec<String> {
    let is_lit = |x: usize, y: usize| x % 6 < 5 && pixel(cells[y / 8][x / 6], x % 6, y % 8);
    let mut lines = vec![format!("╭{}╮", "─".repeat(50))];
    for top in (0..16).step_by(4) {
        let dots = (0..96).step_by(2).map(|left| braille(|x, y| is_lit(left + x, top + y)));
        lines.push(format!("│ {} │", String::from_iter(dots)));
    }
    lines.push(format!("╰{}╯", "─".repeat(50)));
    lines
}

fn pixel(cell: Cell, x: usize, y: usize) -> bool {
    match cell {
        Cell::Custom(lines) => lines[y] & 0b10000 >> x != 0,
        Cell::Rom(' ') => false,
        Cell::Rom(character) => {
            let index = CHARACTERS.find(character).expect("the demo's font lacks a character");
            FONT.get(y).is_some_and(|line| line.as_bytes()[index * 6 + x] == b'#')
        }
    }
}

fn braille(is_lit: impl Fn(usize, usize) -> bool) -> char {
    // Unicode's order for the bits of a pattern.
    let dots = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];
    let bits: u32 = (0..).zip(dots).map(|(bit, (x, y))| u32::from(is_lit(x, y)) << bit).sum();
    if bits == 0 { ' ' } else { char::from_u32(0x2800 + bits).unwrap() }
}
