//! The cells that are left over. Each is a sign of its own name, unless that could mislead.

use std::collections::{HashMap, HashSet};

use super::{
    cells::{CellId, Cells, is_label},
    digit::Strokes,
    mark::{Mark, no_row},
    spelling::Spelling,
};
use crate::{
    diagnostic::{Diagnostics, Error, list},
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

/// More cells than this with one fault share one error, whose help has a line for each.
const FEW: usize = 3;

/// That one error. `what` is what is wrong with them, and `help` leads to the lines.
fn of_many(ids: &[CellId], cells: &Cells<'_>, what: &str, help: &str) -> Error {
    let named = list(ids[..FEW].iter().map(|&id| &cells.name(id).value), "and");
    let lines: String = ids.iter().map(|&id| format!("\n      {}", line_for(id, cells))).collect();
    let message = format!("{} cells, among them {named}, {what}", ids.len());
    Error::new(cells.name(ids[0]).site, message).help(format!("{help}{lines}"))
}

fn no_label(id: CellId, cells: &Cells<'_>) -> Error {
    let Name { value: name, site } = cells.name(id);
    let mut help = format!("give it one, as in `{}`", line_for(id, cells));
    if may_be_half_digit(name) {
        help += &format!("\nhelp: if it is a half digit, write `|{name}` in its row");
    }
    if cells.may_be_garbled(name) {
        help += "\nhelp: if a code page has garbled it, save the table as UTF-8";
    }
    Error::new(*site, format!("`{name}` is no label for a sign")).help(help)
}

fn may_be_half_digit(name: &str) -> bool {
    ["1", "BC"].contains(&&*name.replace(|c: char| !c.is_alphanumeric(), ""))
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
    let mut unlabelled = Vec::new();
    let mut accessors: HashMap<_, _> =
        digits.iter().map(|it| (it.name.label(), format!("digit {}", it.name))).collect();
    for id in cells.free().filter(|&id| seen.insert(&cells.name(id).value)) {
        let Name { value: name, site } = cells.name(id);
        let twin = cells.named(name).iter().find(|&&twin| twin != id && cells.is_wired(twin));
        if let Some(mark) = Mark::new(id, cells, spellings) {
            marks.push(mark);
        } else if !is_label(name) {
            unlabelled.push(id);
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
    // A cell that may need another remedy keeps an error of its own.
    let (mut apart, plain): (Vec<_>, Vec<_>) = unlabelled.into_iter().partition(|&id| {
        may_be_half_digit(&cells.name(id).value) || cells.may_be_garbled(&cells.name(id).value)
    });
    if plain.len() > FEW {
        diagnostics.push(of_many(&plain, cells, "are no labels for signs", "give them labels:"));
    } else {
        apart.extend(plain);
    }
    apart.into_iter().for_each(|id| diagnostics.push(no_label(id, cells)));

    if !has_rows && !digits.is_empty() && !marks.is_empty() {
        diagnostics.push(no_row(marks, digits, cells));
    } else if marks.len() > FEW {
        let ids: Vec<_> = marks.iter().map(|mark| mark.id).collect();
        let help = "write each mark in its row, with `.` before a point, `:` before a colon and `-` \
                    before a minus\nhelp: for those that are no marks, add their lines:";
        diagnostics.push(of_many(&ids, cells, "look like marks, but no row has them", help));
    } else {
        marks.iter().for_each(|mark| diagnostics.push(mark.unplaced(cells)));
    }
    signs
}
