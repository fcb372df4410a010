//! The cells that are left over. Each is a sign of its own name, unless that could mislead.

use std::collections::{HashMap, HashSet};

use super::{
    cells::{CellId, Cells, is_label},
    digit::Strokes,
    mark::{Mark, no_row},
    spelling::Spelling,
};
use crate::{
    diagnostic::{Diagnostics, Error},
    name::accessor,
    site::Name,
};

/// Labels to offer for the commonest symbols.
const SYMBOLS: [(&str, &str); 12] = [
    ("+", "plus"),
    ("←", "arrow_left"),
    ("→", "arrow_right"),
    ("↑", "arrow_up"),
    ("↓", "arrow_down"),
    ("Ω", "ohm"),
    ("%", "percent"),
    ("°", "degree"),
    ("℃", "celsius"),
    ("°C", "celsius"),
    ("℉", "fahrenheit"),
    ("°F", "fahrenheit"),
];

/// The statement that would name a cell, for an error to offer.
pub fn line_for(id: CellId, cells: &Cells<'_>) -> String {
    let name = cells.name(id).value.as_str();
    let words = name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let plain = words.collect::<Vec<_>>().join("_").to_ascii_lowercase();
    match SYMBOLS.iter().find(|(symbol, _)| *symbol == name) {
        Some((_, label)) => line(label, name),
        None if name.is_ascii() && !plain.is_empty() && is_label(&plain) => line(&plain, name),
        None => line_by_place(id, cells),
    }
}

/// The same, with a label from its pin and common, which no other cell has.
fn line_by_place(id: CellId, cells: &Cells<'_>) -> String {
    let cell = cells.get(id);
    line(&format!("pin{}_{}", cell.pin, cell.common).to_ascii_lowercase(), &cell.name.value)
}

fn line(label: &str, cell: &str) -> String {
    format!("sign {label} = \"{}\";", cell.replace('\\', "\\\\").replace('"', "\\\""))
}

/// Reports each free cell that cannot be a sign as it is, and returns the others.
pub fn check(
    cells: &Cells<'_>,
    spellings: &[Spelling],
    digits: &[Strokes<'_>],
    has_rows: bool,
    diagnostics: &mut Diagnostics,
) -> Vec<CellId> {
    let (mut signs, mut marks, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
    let mut accessors: HashMap<_, _> =
        digits.iter().map(|it| (it.name.label(), format!("digit {}", it.name))).collect();
    for id in cells.free().filter(|&id| seen.insert(&cells.name(id).value)) {
        let Name { value: name, site } = cells.name(id);
        let twin = cells.named(name).iter().find(|&&twin| twin != id && cells.is_wired(twin));
        if let Some(mark) = Mark::new(id, cells, spellings) {
            marks.push(mark);
        } else if !is_label(name) {
            let mut help = format!("give it one, as in `{}`", line_for(id, cells));
            if ["1", "BC"].contains(&&*name.replace(|c: char| !c.is_alphanumeric(), "")) {
                help += &format!("\nhelp: if it is a half digit, write `|{name}` in its row");
            }
            if cells.may_be_garbled(name) {
                help += "\nhelp: if a code page has garbled it, save the table as UTF-8";
            }
            diagnostics
                .push(Error::new(*site, format!("`{name}` is no label for a sign")).help(help));
        } else if let Some(&twin) = twin {
            let help = format!("correct one; or to light both, add `{}`", line_for(id, cells));
            let error = Error::new(cells.name(twin).site, format!("`{name}` is in two cells"));
            diagnostics.collide(error.help(help), *site, "it is first printed here");
        } else if let Some(other) = accessors.insert(accessor(name), format!("`{name}`")) {
            let message = format!("`{name}` and {other} both give `{}()`", accessor(name));
            let help = format!("give it a label of its own, as in `{}`", line_by_place(id, cells));
            diagnostics.push(Error::new(*site, message).help(help));
        } else {
            signs.push(id);
        }
    }
    if has_rows || digits.is_empty() {
        marks.iter().for_each(|mark| diagnostics.push(mark.unplaced(cells)));
    } else if !marks.is_empty() {
        diagnostics.push(no_row(marks, digits, cells));
    }
    signs
}
