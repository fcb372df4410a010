//! The cells that are left over. Each is a sign of its own name, or else the layout must say what it is.

use std::collections::HashMap;

use super::{
    cells::{CellId, Cells, is_label},
    row::digit_label,
    spelling::Spelling,
};
use crate::{
    diagnostic::{Diagnostics, Error, list},
    name::accessor,
    site::Name,
};

/// What vendors call a mark, and what a row writes before it. `P` is one too, beside a number.
const MARKS: [(&str, char); 7] = [
    ("DP", '.'),
    ("DOT", '.'),
    ("POINT", '.'),
    ("COL", ':'),
    ("COLON", ':'),
    ("NEG", '-'),
    ("MINUS", '-'),
];

/// Labels to offer for the commonest symbols.
const SYMBOLS: [(&str, &str); 6] = [
    ("%", "percent"),
    ("°", "degree"),
    ("℃", "celsius"),
    ("°C", "celsius"),
    ("℉", "fahrenheit"),
    ("°F", "fahrenheit"),
];

/// A cell that looks like a point, a colon or a minus.
struct Mark<'c> {
    id: CellId,
    name: &'c Name,
    /// What a row would write before it.
    prefix: char,
    /// The digit that its name suggests.
    digit: Option<u16>,
}

pub fn is_mark_name(letters: &str) -> bool {
    MARKS.iter().any(|(name, _)| *name == letters)
}

fn as_mark<'c>(id: CellId, cells: &Cells<'c>, spellings: &[Spelling]) -> Option<Mark<'c>> {
    let name = cells.name(id);
    let prefix = |letters: &str| match letters {
        "P" if name.value.contains(|c: char| c.is_ascii_digit()) => Some('.'),
        "." | ":" => letters.chars().next(),
        _ => MARKS.iter().find(|(name, _)| *name == letters).map(|&(_, prefix)| prefix),
    };
    let mut spelled = spellings.iter().filter_map(|spelling| spelling.read(&name.value));
    let found = spelled.find_map(|it| Some((prefix(&it.letters.concat())?, Some(it.digit))));
    let (prefix, digit) = found.or_else(|| {
        let upper = name.value.to_ascii_uppercase();
        let letters = upper.replace(|c: char| c.is_ascii_digit() || "_- ".contains(c), "");
        // The 1 of `P1` or `COL1` counts the marks, and says nothing of the digits.
        let digit = upper.strip_prefix("DP").and_then(|number| number.parse().ok());
        Some((prefix(&letters)?, digit))
    })?;
    Some(Mark { id, name, prefix, digit })
}

/// The statement that names a cell, with a label to start from.
pub fn line_for(id: CellId, cells: &Cells<'_>) -> String {
    let cell = cells.get(id);
    let name = cell.name.value.as_str();
    let words = name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let plain = words.collect::<Vec<_>>().join("_").to_ascii_lowercase();
    let label = match SYMBOLS.iter().find(|(symbol, _)| *symbol == name) {
        Some((_, label)) => (*label).into(),
        None if name.is_ascii() && !plain.is_empty() && is_label(&plain) => plain,
        None => format!("pin{}_{}", cell.pin, cell.common).to_ascii_lowercase(),
    };
    format!("sign {label} = \"{}\";", name.replace('\\', "\\\\").replace('"', "\\\""))
}

/// Reports each free cell that cannot be a sign as it is, and returns the others.
pub fn check(
    cells: &Cells<'_>,
    spellings: &[Spelling],
    digits: &[u16],
    has_rows: bool,
    diagnostics: &mut Diagnostics,
) -> Vec<CellId> {
    let (mut signs, mut marks) = (Vec::new(), Vec::new());
    let mut accessors: HashMap<_, _> =
        digits.iter().map(|&number| (digit_label(number), format!("digit {number}"))).collect();
    for id in cells.free() {
        let Name { value: name, site } = cells.name(id);
        let twins: Vec<_> = cells.by_name[name.as_str()].iter().take(2).copied().collect();
        let error = |what: &str| Error::new(*site, format!("`{name}` {what}"));
        if twins[0] != id && cells.is_wired(twins[0]) {
            continue;
        }
        if let Some(mark) = as_mark(id, cells, spellings) {
            marks.push(mark);
        } else if !is_label(name) {
            let mend = match cells.may_be_garbled(name) {
                true => "if a code page has garbled it, save the table as UTF-8; or else add",
                false => "give it one: add",
            };
            let help = format!("{mend} `{}`", line_for(id, cells));
            diagnostics.push(error("cannot be a sign's label").help(help));
        } else if let [first, second] = twins[..] {
            let help =
                format!("correct one; or if they light together, add `{}`", line_for(id, cells));
            let error = Error::new(cells.name(second).site, format!("`{name}` is in two cells"));
            diagnostics.collide(
                error.help(help),
                cells.name(first).site,
                "it is first printed here",
            );
        } else if let Some(other) = accessors.insert(accessor(name), format!("`{name}`")) {
            let label = accessor(name);
            let help =
                format!("give it a label of its own, as in `sign {label}_sign = \"{name}\";`");
            diagnostics
                .push(error(&format!("and {other} both give the accessor `{label}()`")).help(help));
        } else {
            signs.push(id);
        }
    }
    if has_rows || digits.is_empty() {
        marks.iter().for_each(|mark| diagnostics.push(unplaced(mark, cells)));
    } else if !marks.is_empty() {
        diagnostics.push(no_row(&marks, digits, cells));
    }
    signs
}

fn unplaced(Mark { id, name, prefix, .. }: &Mark<'_>, cells: &Cells<'_>) -> Error {
    let (noun, place) = match prefix {
        '-' => ("minus", "at the start of its row"),
        ':' => ("colon", "in its row, after the digit on its left"),
        _ => ("point", "in its row, after the digit on its left"),
    };
    Error::new(name.site, format!("`{}` looks like a {noun}, but no row has it", name.value)).help(
        format!(
            "write `{prefix}{}` {place}; or if it is none, add `{}`",
            name.value,
            line_for(*id, cells)
        ),
    )
}

/// One error for all the marks of a table that has only just been pasted.
fn no_row(marks: &[Mark<'_>], digits: &[u16], cells: &Cells<'_>) -> Error {
    let written = |mark: &Mark<'_>| format!("{}{}", mark.prefix, mark.name.value);
    let minus = marks.iter().find(|mark| mark.prefix == '-');
    let mut row: Vec<_> = minus.into_iter().map(written).collect();
    for &digit in digits {
        row.push(digit.to_string());
        row.extend(
            marks.iter().filter(|it| it.digit == Some(digit) && it.prefix != '-').map(written),
        );
    }
    let rest = marks.iter().filter(|mark| !row.contains(&written(mark)));
    let mut help = format!(
        "add each row as it reads in the data sheet's drawing, from the left. Going by the names alone:\
         \n      number main = \"{}\";",
        row.join(" ")
    );
    if let Some(first) = rest.clone().next() {
        help += &format!(
            "\nhelp: put in {} too, with `.` for a point, `:` for a colon and `-` for a minus; \
             or name what is no mark, as in `{}`",
            list(rest.map(|mark| &mark.name.value), "and"),
            line_for(first.id, cells)
        );
    }
    let names = list(marks.iter().map(|mark| &mark.name.value), "and");
    Error::new(marks[0].name.site, format!("the table cannot say where the glass has {names}"))
        .help(help)
}
