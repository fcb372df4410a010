//! Digits whose cells do not fit their lettering: misprints, gaps, and starbursts with none given.

use std::collections::{BTreeSet, HashSet};

use super::{
    cells::{CellId, Cells, Use, meant_for},
    digit::{Strokes, has_ties},
    lettering::{KINDS, template},
    sign::line_for,
};
use crate::{
    diagnostic::{Diagnostics, Error, list},
    model::STROKES,
    site::Name,
};

/// So many cells beside A to G make a digit a starburst. Fewer may be icons with its number.
const STARBURST: usize = 5;

/// `partial` are the digits that may lack strokes. A cell that an error is about is marked as
/// taken, so that it gets no second error as a sign.
pub fn check(
    digits: &[Strokes<'_>],
    partial: &HashSet<&str>,
    cells: &mut Cells<'_>,
    diagnostics: &mut Diagnostics,
) {
    let mut sizes = HashSet::new();
    for digit in digits {
        let strays = digit.strays.iter().copied().filter(|&id| cells.uses[id] == Use::Free);
        let strays: Vec<_> = strays.collect();
        if diagnostics.is_full() || !digit.cells.iter().flatten().any(|&id| cells.is_wired(id)) {
            continue;
        }
        if digit.cells.len() == STROKES[0].len() && strays.len() >= STARBURST {
            let size = digit.cells.iter().flatten().count() + strays.len();
            if sizes.insert(size) {
                diagnostics.push(starburst(digit, size, &strays, cells));
            }
            strays.iter().for_each(|&id| cells.uses[id] = Use::Taken);
        } else if !digit.doubles.is_empty() {
            report_doubles(digit, cells, diagnostics);
        } else if !partial.contains(digit.name.label().as_str()) {
            let otherwise =
                format!("if the glass is made so, add `partial {};`", digit.name.label());
            if let Err((error, mend)) = is_whole(digit, strays, cells) {
                diagnostics.push(error.help(format!("{mend}\nhelp: {otherwise}")));
            }
        }
    }
}

fn starburst(digit: &Strokes<'_>, size: usize, strays: &[CellId], cells: &Cells<'_>) -> Error {
    let site = cells.name(strays[0]).site;
    let has = format!("digit {} has {size} strokes", digit.name);
    if STROKES.iter().any(|kind| kind.len() == size) {
        let help = "add this, with a letter from the data sheet's drawing for each `?`:";
        let own = digit.cells.iter().flatten().chain(strays).map(|&id| &cells.name(id).value);
        let own = list(own.collect::<BTreeSet<_>>(), "and");
        return Error::new(site, format!("{has}, and no two vendors letter those alike"))
            .help(format!("{help}{}\nnote: its cells are {own}", template(size)));
    }
    let strays = list(strays.iter().map(|&id| &cells.name(id).value), "and");
    Error::new(site, format!("{has}, but {KINDS}")).help(format!(
        "if any of {strays} is no stroke, name it in a row or a sign\n\
         help: to do without the digit, leave its pins open with `wire _`"
    ))
}

fn report_doubles(digit: &Strokes<'_>, cells: &Cells<'_>, diagnostics: &mut Diagnostics) {
    let help = match list(digit.missing(), "and") {
        missing if missing.is_empty() => "correct the digit's number in one".into(),
        missing => format!("correct one: digit {} lacks {missing}", digit.name),
    };
    for &(again, first) in &digit.doubles {
        let Name { value: name, site } = cells.name(again);
        let error = Error::new(*site, format!("`{name}` is in two cells")).help(&help);
        diagnostics.collide(error, cells.name(first).site, "it is first printed here");
    }
}

/// Fails with an error and a way to mend it. `suspects` are the cells that may be misprints.
fn is_whole(
    digit: &Strokes<'_>,
    mut suspects: Vec<CellId>,
    cells: &mut Cells<'_>,
) -> Result<(), (Error, String)> {
    let own: Vec<_> = digit.cells.iter().flatten().copied().collect();
    if let Some(&open) = own.iter().find(|&&id| !cells.is_wired(id)) {
        let Name { value: name, site } = cells.name(open);
        let message = format!("`{name}` is left open, but the rest of digit {} is not", digit.name);
        return Err((Error::new(*site, message), "leave all of its pins open, or none".into()));
    }
    let missing: Vec<_> = digit.missing().collect();
    if missing.is_empty() || digit.is_half() {
        return Ok(());
    }
    // A digit that ties strokes on purpose, as the first of a clock does, may well lack others.
    let is_tied = has_ties(&digit.cells);
    if !is_tied {
        suspects.extend(cells.free());
    }
    if let Some((id, meant)) = misprint(&missing, &suspects, cells) {
        cells.uses[id] = Use::Taken;
        let Name { value: name, site } = cells.name(id);
        let message = format!("`{name}` is no stroke, and digit {} lacks `{meant}`", digit.name);
        return Err((Error::new(*site, message), format!("is it a misprint of `{meant}`?")));
    }
    let mend = match own[..] {
        _ if is_tied => return Ok(()),
        _ if !cells.named(&missing[0]).is_empty() => {
            format!("a row has `{}` as a mark: take it out of the row", missing[0])
        }
        [only] => format!("if this cell is no stroke, add `{}`", line_for(only, cells)),
        _ => "compare the table with the data sheet".into(),
    };
    let message = format!("digit {} lacks {}", digit.name, list(missing, "and"));
    Err((Error::new(digit.label(cells).site, message), mend))
}

/// A suspect whose name is a slip for a missing one, and that name.
fn misprint<'m>(
    missing: &'m [String],
    suspects: &[CellId],
    cells: &Cells<'_>,
) -> Option<(CellId, &'m str)> {
    let name = |&id: &CellId| cells.name(id).value.as_str();
    missing.iter().find_map(|meant| {
        let slip = meant_for(meant, || suspects.iter().map(name))?;
        Some((*suspects.iter().find(|id| name(id) == slip)?, meant.as_str()))
    })
}
