//! How a vendor spells the cell of a digit's stroke: `1A`, `A1` or `D1_A`.

use std::collections::HashSet;

use super::table::number;
use crate::{
    diagnostic::Error,
    site::{Name, Sited},
};

const DIGIT: &str = "{digit}";
const STROKE: &str = "{stroke}";

/// A pattern such as `A{digit}{stroke}`.
pub struct Spelling(String);

/// What a cell says under a spelling. Whether those are strokes is for a lettering to say.
pub struct Spelled {
    pub digit: u16,
    /// In upper case: `A` for `1a`, `BC` for `8BC`, and `A`, `D` and `E` for `6A/6D/6E`.
    pub letters: Vec<String>,
}

impl Default for Spelling {
    fn default() -> Self {
        Self(format!("{DIGIT}{STROKE}"))
    }
}

impl Spelling {
    pub fn new(Sited { value, site }: Sited<&str>) -> Result<Self, Error> {
        let rest = value.replacen(DIGIT, "", 1).replacen(STROKE, "", 1);
        if value.contains(STROKE) && !rest.contains(['{', '}']) {
            return Ok(Self(value.into()));
        }
        Err(Error::new(site, format!("\"{value}\" is no spelling")).help(format!(
            "write a stroke's cell with `{DIGIT}` and `{STROKE}` in place of those: \
             `\"{STROKE}{DIGIT}\"` reads `A1`"
        )))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn write(&self, digit: u16, stroke: &str) -> String {
        self.0.replace(DIGIT, &digit.to_string()).replace(STROKE, stroke)
    }

    /// A cell of several strokes names their digit once, or with each.
    pub fn read(&self, cell: &str) -> Option<Spelled> {
        let cell = cell.to_ascii_uppercase();
        if let Some((digit, letters)) = self.read_one(&cell) {
            return Some(Spelled { digit, letters: vec![letters.into()] });
        }
        let pieces = || cell.split(['/', ',', '+', '&', ' ']).filter(|piece| !piece.is_empty());
        let (digit, _) = pieces().find_map(|piece| self.read_one(piece))?;
        let letters = pieces().map(|piece| match self.read_one(piece) {
            Some((other, letters)) => (other == digit).then(|| letters.into()),
            None => is_name(piece).then(|| piece.into()),
        });
        Some(Spelled { digit, letters: letters.collect::<Option<_>>()? })
    }

    fn read_one<'c>(&self, cell: &'c str) -> Option<(u16, &'c str)> {
        let (before, after) = self.0.split_once(STROKE)?;
        let start = |text: &'c str, with: &str| text.strip_prefix(&with.to_ascii_uppercase());
        let end = |text: &'c str, with: &str| text.strip_suffix(&with.to_ascii_uppercase());
        let is_digit = |c: char| c.is_ascii_digit();
        let (digit, letters) = if let Some((first, second)) = before.split_once(DIGIT) {
            let text = end(start(cell, first)?, after)?;
            let rest = text.trim_start_matches(is_digit);
            (&text[..text.len() - rest.len()], start(rest, second)?)
        } else if let Some((second, last)) = after.split_once(DIGIT) {
            let text = end(start(cell, before)?, last)?;
            let rest = text.trim_end_matches(is_digit);
            (&text[rest.len()..], end(rest, second)?)
        } else {
            ("1", end(start(cell, before)?, after)?)
        };
        Some((number(digit)?, letters)).filter(|_| is_name(letters))
    }

    /// A spelling under which some of these cells are a digit, and one of those cells. It looks
    /// for the four upright strokes, which no kind of digit splits.
    pub fn fitting<'c>(cells: &[&'c Name]) -> Option<(Self, &'c Name)> {
        let names: HashSet<_> = cells.iter().map(|cell| cell.value.to_ascii_uppercase()).collect();
        cells.iter().find_map(|&cell| {
            let name = cell.value.to_ascii_uppercase();
            let mut around = name.match_indices('B').map(|(at, _)| (&name[..at], &name[at + 1..]));
            let (before, after) = around.find(|(before, after)| {
                "CEF".chars().all(|stroke| names.contains(&format!("{before}{stroke}{after}")))
            })?;
            let pattern = format!("{before}{STROKE}{after}");
            let digit = pattern.split(|c: char| !c.is_ascii_digit()).find(|run| !run.is_empty());
            Some((Self(digit.map_or(pattern.clone(), |it| pattern.replacen(it, DIGIT, 1))), cell))
        })
    }
}

/// Whether a stroke could be called so.
pub fn is_name(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_alphabetic())
        && text.chars().all(|c| c.is_ascii_alphanumeric())
}
