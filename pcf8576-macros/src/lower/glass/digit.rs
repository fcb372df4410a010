//! Digits from the cells that spell their strokes.

use std::collections::{BTreeMap, HashSet};

use super::{
    cells::{CellId, Cells, Use},
    lettering::{KINDS, Lettering, template},
    row::digit_label,
    sign::{is_mark_name, line_for},
    spelling::Spelling,
};
use crate::{
    diagnostic::{Diagnostics, Error, list, nearest},
    model::{Digit, STROKES},
    site::Name,
};

/// So many cells beside A to G make a digit a starburst. Fewer may be icons with its number.
const STARBURST: usize = 5;

/// The cells with one digit's number, sorted by the lettering that fits them best.
pub struct Strokes<'a> {
    pub number: u16,
    spelling: &'a Spelling,
    lettering: &'a Lettering,
    /// One for each name of the lettering.
    cells: Vec<Option<CellId>>,
    /// The cells whose letters it has no place for, and whether each is a single name.
    strays: Vec<(CellId, bool)>,
    /// Cells that name a stroke again, each with the first that does.
    doubles: Vec<(CellId, CellId)>,
}

/// A cell, its letters, and the spelling that found them.
type Candidate<'a> = (CellId, Vec<String>, &'a Spelling);

/// The digits by number. It takes their cells.
pub fn find<'a>(
    cells: &mut Cells<'_>,
    spellings: &'a [Spelling],
    letterings: &'a [Lettering],
) -> Vec<Strokes<'a>> {
    let mut candidates = BTreeMap::<u16, Vec<Candidate<'_>>>::new();
    for id in cells.ids().filter(|&id| cells.uses[id] != Use::Placed) {
        let mut readings =
            spellings.iter().filter_map(|it| Some((it.read(&cells.name(id).value)?, it)));
        // `1DP` is no tie of the strokes D and P.
        if let Some((spelled, spelling)) = readings.find(|(it, _)| !is_mark_name(&it.letters[0])) {
            candidates.entry(spelled.digit).or_default().push((id, spelled.letters, spelling));
        }
    }
    let digits = candidates.into_iter().filter_map(|(number, mut candidates)| {
        // A lone stroke goes first, so that `1DEG` beside `1D` is no tie.
        candidates.sort_by_key(|(_, letters, _)| letters.concat().len());
        let fits = letterings.iter().map(|lettering| Strokes::new(number, &candidates, lettering));
        let digit = fits.min_by_key(|fit| fit.missing().count() + fit.strays.len())?;
        // An icon such as `4G`, which a statement has named, makes no digit by itself.
        digit.cells.iter().flatten().any(|&id| cells.uses[id] == Use::Free).then_some(digit)
    });
    let digits: Vec<_> = digits.collect();
    for digit in &digits {
        let doubles = digit.doubles.iter().map(|(id, _)| id);
        digit.cells.iter().flatten().chain(doubles).for_each(|&id| cells.uses[id] = Use::Taken);
    }
    digits
}

/// Reports what is wrong with each digit. `partial` are those that the layout calls so.
pub fn check(
    digits: &[Strokes<'_>],
    partial: &HashSet<&str>,
    cells: &mut Cells<'_>,
    diagnostics: &mut Diagnostics,
) {
    let mut sizes = HashSet::new();
    let wired: Vec<_> = digits.iter().filter(|digit| digit.is_wired(cells)).collect();
    for digit in wired {
        if let Some((size, error)) = digit.as_starburst(cells) {
            digit
                .strays
                .iter()
                .filter(|(_, lone)| *lone)
                .for_each(|&(id, _)| cells.uses[id] = Use::Taken);
            if sizes.insert(size) {
                diagnostics.push(error);
            }
        } else if !digit.doubles.is_empty() {
            digit.report_doubles(cells, diagnostics);
        } else if !partial.contains(digit_label(digit.number).as_str()) && !diagnostics.is_full() {
            diagnostics.ok(digit.is_whole(cells));
        }
    }
}

impl<'a> Strokes<'a> {
    fn new(number: u16, candidates: &[Candidate<'a>], lettering: &'a Lettering) -> Self {
        let (cells, spelling) = (vec![None; lettering.0.len()], candidates[0].2);
        let mut digit =
            Self { number, spelling, lettering, cells, strays: vec![], doubles: vec![] };
        for (id, letters, _) in candidates {
            let strokes = lettering.strokes(letters).unwrap_or_default();
            match (strokes.len(), strokes.iter().find_map(|&stroke| digit.cells[stroke])) {
                (1, Some(first)) => digit.doubles.push((*id, first)),
                (1.., None) => strokes.iter().for_each(|&stroke| digit.cells[stroke] = Some(*id)),
                _ => digit
                    .strays
                    .push((*id, letters.concat().matches(char::is_alphabetic).count() == 1)),
            }
        }
        digit
    }

    /// The digit without its marks, or `None` if it lies wholly on open pins.
    pub fn build(&self, cells: &Cells<'_>) -> (Name, Option<Digit>) {
        let label = Name { value: digit_label(self.number), site: self.first(cells).site };
        (label, build(&self.cells, cells))
    }

    fn first<'c>(&self, cells: &Cells<'c>) -> &'c Name {
        cells.name(self.cells.iter().flatten().copied().min().unwrap_or_default())
    }

    fn is_wired(&self, cells: &Cells<'_>) -> bool {
        self.cells.iter().flatten().any(|&id| cells.is_wired(id))
    }

    /// The cells that the table would have for the strokes that it lacks.
    fn missing(&self) -> impl Iterator<Item = String> {
        let names = self.lettering.0.iter().zip(&self.cells).filter(|(_, cell)| cell.is_none());
        names.map(|(name, _)| self.spelling.write(self.number, name))
    }

    /// How many strokes it has, if they are too many for the seven that it was given.
    fn as_starburst(&self, cells: &Cells<'_>) -> Option<(usize, Error)> {
        let extra = self.strays.iter().filter(|&&(id, lone)| lone && cells.uses[id] == Use::Free);
        let extra: Vec<_> = extra.map(|&(id, _)| cells.name(id)).collect();
        if self.cells.len() > STROKES[0].len() || extra.len() < STARBURST {
            return None;
        }
        let size = self.cells.iter().flatten().count() + extra.len();
        let has = format!("digit {} has {size} strokes", self.number);
        let error = if STROKES.iter().any(|kind| kind.len() == size) {
            Error::new(extra[0].site, format!("{has}, and vendors letter those differently")).help(
                format!(
                    "add this, with each `?` as the data sheet's drawing has it:{}",
                    template(size)
                ),
            )
        } else {
            let extra = list(extra.iter().map(|cell| &cell.value), "and");
            Error::new(self.first(cells).site, format!("{has}, but {KINDS}")).help(format!(
                "if any of {extra} is no stroke, name it in a row or a sign; \
                 to do without the digit, leave its pins open with `wire _`"
            ))
        };
        Some((size, error))
    }

    fn report_doubles(&self, cells: &Cells<'_>, diagnostics: &mut Diagnostics) {
        let help = match list(self.missing(), "and") {
            missing if missing.is_empty() => "correct the digit's number in one".into(),
            missing => format!("correct one: digit {} lacks {missing}", self.number),
        };
        for &(again, first) in &self.doubles {
            let Name { value: name, site } = cells.name(again);
            let error = Error::new(*site, format!("`{name}` is in two cells")).help(&help);
            diagnostics.collide(error, cells.name(first).site, "it is first printed here");
        }
    }

    fn is_whole(&self, cells: &mut Cells<'_>) -> Result<(), Error> {
        let (number, label) = (self.number, digit_label(self.number));
        let own: Vec<_> = self.cells.iter().flatten().copied().collect();
        if let Some(&id) = own.iter().find(|&&id| !cells.is_wired(id)) {
            let Name { value: name, site } = cells.name(id);
            return Err(Error::new(
                *site,
                format!("`{name}` is left open, but not all of digit {number}"),
            )
            .help(format!("leave all its pins open, or none; or add `partial {label};`")));
        }
        let missing: Vec<_> = self.missing().collect();
        let is_half = matches!(self.cells[..], [None, Some(_), Some(_), None, None, None, None]);
        if missing.is_empty() || is_half {
            return Ok(());
        }
        let strays =
            self.strays.iter().map(|&(id, _)| id).filter(|&id| cells.uses[id] == Use::Free);
        let suspects: Vec<_> =
            strays.chain(cells.free().filter(|_| !has_ties(&self.cells))).collect();
        for meant in &missing {
            let name = |&id: &CellId| cells.name(id).value.as_str();
            let guess = nearest(meant, suspects.iter().map(name));
            if let Some(&id) = suspects.iter().find(|id| Some(name(id)) == guess) {
                cells.uses[id] = Use::Taken;
                let Name { value: name, site } = cells.name(id);
                return Err(Error::new(
                    *site,
                    format!("`{name}` is no stroke, and digit {number} lacks `{meant}`"),
                )
                .help(format!("data sheets have misprints too: did you mean `{meant}`?")));
            }
        }
        let mend = match own[..] {
            // Strokes that are tied on purpose, as a clock's first digit has them, leave others out.
            _ if has_ties(&self.cells) => return Ok(()),
            [only] => format!("if this cell is no stroke, add `{}`", line_for(only, cells)),
            _ => "add what is missing to the table".into(),
        };
        let message = format!("digit {number} lacks {}", list(missing, "and"));
        Err(Error::new(self.first(cells).site, message)
            .help(format!("{mend}; or if the glass is made so, add `partial {label};`")))
    }
}

fn has_ties(strokes: &[Option<CellId>]) -> bool {
    (1..strokes.len()).any(|at| strokes[at].is_some() && strokes[..at].contains(&strokes[at]))
}

/// A digit of these strokes, unless all are on open pins. Any gap is allowed or reported already.
pub fn build(strokes: &[Option<CellId>], cells: &Cells<'_>) -> Option<Digit> {
    let segment = |&id: &Option<CellId>| cells.segment(id?, cells.name(id?).site);
    let segments: Vec<_> = strokes.iter().map(segment).collect();
    let partial = has_ties(strokes) || segments.iter().any(Option::is_none);
    let digit =
        Digit { strokes: segments, point: None, colon: Vec::new(), partial, in_table: true };
    Some(digit).filter(|digit| digit.strokes.iter().any(Option::is_some))
}
