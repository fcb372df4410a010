//! Cells that look like a point, a colon or a minus, and that no row has placed.
//!
//! As a sign, such a cell would stay dark, and 12.34 would show as 12. Its name does not say for
//! certain where it lies, so it is an error, which offers the likeliest row.

use super::{
    cells::{CellId, Cells},
    digit::Strokes,
    sign::line_for,
    spelling::{DigitName, Spelling},
};
use crate::{
    diagnostic::{Error, list},
    site::Name,
};

/// What vendors call a mark, and what a row writes before it.
const NAMES: [(&str, char); 9] = [
    ("DP", '.'),
    ("DOT", '.'),
    ("POINT", '.'),
    (".", '.'),
    ("COL", ':'),
    ("COLON", ':'),
    (":", ':'),
    ("NEG", '-'),
    ("MINUS", '-'),
];

pub struct Mark<'c> {
    pub id: CellId,
    name: &'c Name,
    /// What a row would write before it.
    prefix: char,
    /// The digit that its name suggests.
    digit: Option<DigitName>,
}

pub fn is_mark_name(letters: &str) -> bool {
    NAMES.iter().any(|(name, _)| *name == letters)
}

impl<'c> Mark<'c> {
    pub fn new(id: CellId, cells: &Cells<'c>, spellings: &[Spelling]) -> Option<Self> {
        let name = cells.name(id);
        let prefix = |letters: &str| match letters {
            "P" if name.value.contains(|c: char| c.is_ascii_digit()) => Some('.'),
            // Some vendors letter a digit's point as its eighth stroke.
            "H" if matches!(name.value.as_bytes(), [b'0'..=b'9', _]) => Some('.'),
            _ => NAMES.iter().find(|(name, _)| *name == letters).map(|&(_, prefix)| prefix),
        };
        let upper = name.value.to_ascii_uppercase();
        let spelled = spellings.iter().find_map(|spelling| spelling.read(&upper));
        let spelled = spelled.and_then(|it| Some((prefix(&it.letters.concat())?, Some(it.digit))));
        let (prefix, digit) = spelled.or_else(|| {
            let letters = upper.replace(|c: char| !c.is_alphabetic(), "");
            let symbol = upper.trim_matches(|c: char| c.is_ascii_digit());
            // The 1 of `DP1` is mostly a digit's, but that of `P1` or `COL1` just counts the marks.
            let digit = upper.strip_prefix("DP").and_then(DigitName::parse);
            Some((prefix(&letters).or(prefix(symbol))?, digit))
        })?;
        Some(Self { id, name, prefix, digit })
    }

    fn in_a_row(&self) -> String {
        format!("{}{}", self.prefix, self.name.value)
    }

    /// The error for a mark that the glass's rows leave out.
    pub fn unplaced(&self, cells: &Cells<'_>) -> Error {
        let (noun, place) = match self.prefix {
            '-' => ("minus", "at the start of its row"),
            ':' => ("colon", "in its row, after the digit on its left"),
            _ => ("point", "in its row, after the digit on its left"),
        };
        let Name { value: name, site } = self.name;
        let (mark, sign) = (self.in_a_row(), line_for(self.id, cells));
        Error::new(*site, format!("`{name}` looks like a {noun}, but no row has it"))
            .help(format!("write `{mark}` {place}\nhelp: if it is no {noun}, add `{sign}`"))
    }
}

/// One error for all the marks of a glass that has no row yet.
pub fn no_row(mut marks: Vec<Mark<'_>>, digits: &[Strokes<'_>], cells: &Cells<'_>) -> Error {
    marks.sort_by_key(|mark| (mark.prefix, mark.name.value.len(), &mark.name.value));
    let minus = marks.iter().find(|mark| mark.prefix == '-');
    let has_digit = |mark: &&Mark<'_>| {
        mark.prefix != '-' && digits.iter().any(|digit| mark.digit.as_ref() == Some(&digit.name))
    };
    let others = marks.iter().filter(|mark| Some(mark.id) != minus.map(|minus| minus.id));
    let (numbered, rest): (Vec<_>, Vec<_>) = others.partition(has_digit);
    let mut row = Vec::new();
    for digit in digits {
        row.push(digit.name.to_string());
        let own = numbered.iter().filter(|mark| mark.digit.as_ref() == Some(&digit.name));
        row.extend(own.map(|mark| mark.in_a_row()));
    }
    // A half digit is the leftmost, so if it has the highest number they count from the right.
    let (mut side, mut lies) = ("left", "follows");
    if digits.len() > 1 && digits[digits.len() - 1].is_half() {
        (side, lies) = ("right", "precedes");
        row.reverse();
    }
    row.splice(..0, minus.map(Mark::in_a_row));
    let assumed = match numbered.first().and_then(|mark| Some((mark.name, mark.digit.as_ref()?))) {
        Some((name, digit)) => format!(" and `{}` {lies} digit {digit}", name.value),
        None => String::new(),
    };
    let mut help = format!(
        "add each row as it reads in the data sheet's drawing. If the digits are one row that counts \
         from the {side}{assumed}, that is\n      number main = \"{}\";",
        row.join(" ")
    );
    if let Some(first) = rest.first() {
        let rest = list(rest.iter().map(|mark| mark.in_a_row()), "and");
        help += &format!(
            "\nhelp: put {rest} in too: `.` is for a point, `:` for a colon and `-` for a minus\
             \nhelp: name a cell that is no mark, as in `{}`",
            line_for(first.id, cells)
        );
    }
    let names = list(marks.iter().map(|mark| &mark.name.value), "and");
    let message = format!("the table cannot say where the glass has {names}");
    Error::new(marks[0].name.site, message).help(help)
}
