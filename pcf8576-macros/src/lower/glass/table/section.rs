//! Which fields are pins and which are cells.
//!
//! Everything here sees a table whose pins run down. One whose pins run across is turned first.

use super::{
    split::Field,
    word::{Common, Word, heads_cells, heads_pins, resembles_a_common, resembles_a_stroke},
};
use crate::diagnostic::Error;

pub type Fields<'a> = Vec<&'a Field>;

pub const SHAPE: &str = "a table has a line or column of pins, headed `PIN`, and one for each \
                         common, headed `COM1`, `COM2` and so on; static glass has just one";

/// A header and the lines below it, up to the next header.
pub struct Section<'a> {
    /// Only a list may have none.
    pub header: Option<&'a [&'a Field]>,
    pub lines: &'a [Fields<'a>],
    /// Whether it is the list of a static glass, whose header need not name a common.
    pub is_list: bool,
}

/// A column of pins, and the columns of their cells. Several may stand side by side.
pub struct Block {
    pub pins: usize,
    pub cells: Vec<usize>,
}

/// The lines above the first header, and the sections.
pub fn sections<'a>(lines: &'a [Fields<'a>]) -> (&'a [Fields<'a>], Vec<Section<'a>>) {
    let headers: Vec<_> = (0..lines.len()).filter(|&at| is_header(lines, at)).collect();
    let ends = headers.iter().skip(1).copied().chain([lines.len()]);
    let section = |(&at, end): (&usize, usize)| Section {
        header: Some(&lines[at]),
        lines: &lines[at + 1..end],
        is_list: false,
    };
    let sections: Vec<_> = headers.iter().zip(ends).map(section).collect();
    if sections.iter().any(|section| section.pins() > 0) {
        return (&lines[..headers[0]], sections);
    }
    let whole = Section { header: None, lines, is_list: true };
    let pins = whole.columns().rev().max_by_key(|&column| whole.pins_in(column));
    let start = pins.and_then(|pins| lines.iter().position(|line| whole.is_pin(line[pins])));
    let (above, lines) = lines.split_at(start.unwrap_or(0));
    (&[], vec![Section { header: above.last().map(Vec::as_slice), lines, is_list: true }])
}

/// A header names two different commons. So may a line that has the commons' own pins, but that
/// has a pin below or above another, or has cells as well.
pub fn is_header(lines: &[Fields<'_>], at: usize) -> bool {
    let mut commons = lines[at].iter().filter_map(|field| named_common(field));
    let first = commons.next();
    let near = [at.checked_sub(1), Some(at + 1)].map(|near| lines.get(near?));
    let is_pin = |field: &Field| matches!(field.word, Word::Pin(_));
    let in_run =
        |near: &Fields<'_>| near.iter().zip(&lines[at]).any(|(a, b)| is_pin(a) && is_pin(b));
    commons.any(|common| Some(common) != first)
        && !near.into_iter().flatten().any(in_run)
        && !lines[at].iter().any(|field| resembles_a_stroke(&field.text))
}

fn named_common(field: &Field) -> Option<Common> {
    match field.word {
        Word::Common(common) if common != Common::Plain => Some(common),
        _ => None,
    }
}

pub fn is_electrode(field: &Field) -> bool {
    matches!(field.word, Word::Pin(_) | Word::Other)
}

impl<'a> Section<'a> {
    /// The longest run of pins down a column, which tells how well it was split and turned.
    pub fn pins(&self) -> usize {
        let longest = |column: usize| {
            let runs = self.lines.split(|line| !self.is_pin(line[column]));
            runs.map(<[_]>::len).max()
        };
        let columns = self.columns().filter(|&column| self.common(column).is_none());
        columns.filter_map(longest).max().unwrap_or(0)
    }

    pub fn heading(&self, column: usize) -> Option<&'a Field> {
        self.header.map(|header| header[column])
    }

    /// The common that heads a column.
    pub fn common(&self, column: usize) -> Option<Common> {
        self.heading(column).and_then(named_common)
    }

    pub fn blocks(&self) -> Result<Vec<Block>, Error> {
        let is_headed = |column: &usize, by: fn(&str) -> bool| {
            self.heading(*column).is_some_and(|heading| by(&heading.text))
        };
        let (pins, others): (Vec<_>, Vec<_>) = self.columns().partition(|&at| self.holds_pins(at));
        let cells: Vec<Vec<_>> = if self.is_list {
            let is_filled = |&at: &usize| self.column(at).any(|field| !field.text.is_empty());
            let is_common = |field: &Field| matches!(field.word, Word::Common(_));
            let is_likely = |&at: &usize| {
                is_headed(&at, heads_cells)
                    || self.heading(at).into_iter().chain(self.column(at)).any(is_common)
                    || self.holds_strokes(at)
            };
            let others = || others.iter().copied();
            vec![others().filter(is_filled).collect(), others().filter(is_likely).collect()]
        } else {
            vec![self.columns().filter(|&column| self.common(column).is_some()).collect()]
        };
        let Some(first) = cells[0].iter().flat_map(|&at| self.column(at)).find(|f| is_electrode(f))
        else {
            return Ok(Vec::new());
        };
        // Beside the glass's pins there may be a processor's, or names such as `SEG0`.
        let has_numbers = |&at: &usize| {
            self.column(at)
                .any(|field| matches!(field.word, Word::Pin(pin) if pin.prefix.is_empty()))
        };
        let pins = [
            pins.iter().copied().filter(|column| is_headed(column, heads_pins)).collect(),
            pins.iter().copied().filter(has_numbers).collect(),
            pins,
        ];
        let blocks = pins.iter().find_map(|pins| cells.iter().find_map(|it| self.pair(pins, it)));
        let blocks = blocks.ok_or_else(|| {
            let message = format!("cannot tell which pin and common `{}` is on", first.text);
            Error::new(first.site, message).help(SHAPE)
        })?;
        self.columns().try_for_each(|column| self.may_leave_out(column, &blocks)).map(|()| blocks)
    }

    /// Gives each run of cell columns the pin column beside it, unless that is in doubt.
    fn pair(&self, pins: &[usize], cells: &[usize]) -> Option<Vec<Block>> {
        let is_between = |from, to| pins.iter().any(|&pins| from < pins && pins < to);
        let mut runs: Vec<Vec<usize>> = Vec::new();
        for &column in cells {
            let repeats = |old: &usize| self.is_list || self.common(*old) == self.common(column);
            match runs.last_mut() {
                Some(run) if !run.iter().any(repeats) && !is_between(run[0], column) => {
                    run.push(column);
                }
                _ => runs.push(vec![column]),
            }
        }
        let is_same = |a, b| self.column(a).zip(self.column(b)).all(|(a, b)| a.word == b.word);
        let pins = if runs.len() == pins.len() {
            pins.to_vec()
        } else {
            // One column of pins may serve two sets of commons, or be printed on both sides.
            let first = *pins.first().filter(|_| !self.is_list || runs.len() == 1)?;
            pins.iter().all(|&other| is_same(first, other)).then(|| vec![first; runs.len()])?
        };
        let blocks: Vec<_> =
            pins.into_iter().zip(runs).map(|(pins, cells)| Block { pins, cells }).collect();
        let are_apart = blocks.windows(2).all(|pair| {
            let [left, right] = [&pair[0], &pair[1]];
            left.pins == right.pins || (left.pins < right.cells[0] && left.cells[0] < right.pins)
        });
        Some(blocks).filter(|blocks| are_apart && !blocks.is_empty())
    }

    /// A column under another heading is left out, but not a common whose heading has a slip.
    fn may_leave_out(&self, column: usize, blocks: &[Block]) -> Result<(), Error> {
        let cells = || blocks.iter().flat_map(|block| &block.cells);
        let is_used = blocks.iter().any(|it| it.pins == column || it.cells.contains(&column));
        let Some(first) = self.column(column).find(|field| !is_used && is_electrode(field)) else {
            return Ok(());
        };
        let heading = self.heading(column).filter(|heading| heading.word != Word::Blank);
        let adjoins = cells().any(|cells| cells.abs_diff(column) == 1);
        let may_be_cells = adjoins && !self.is_list && !self.holds_pins(column);
        let error = match heading {
            Some(it) if self.holds_strokes(column) || resembles_a_common(&it.text) => {
                Error::new(it.site, format!("`{}` heads cells, but is no common", it.text))
            }
            None if self.holds_strokes(column) || may_be_cells => {
                Error::new(first.site, format!("`{}` is on no common", first.text))
            }
            _ => return Ok(()),
        };
        Err(error
            .help("head these cells as the other commons are; or remove them, if they are notes"))
    }

    fn columns(&self) -> std::ops::Range<usize> {
        0..self.lines.first().map_or(0, Vec::len)
    }

    fn column(&self, column: usize) -> impl Iterator<Item = &'a Field> + use<'a> {
        self.lines.iter().map(move |line| line[column])
    }

    /// In a list, where no heading tells them apart, `S1` is a cell.
    fn is_pin(&self, field: &Field) -> bool {
        matches!(field.word, Word::Pin(pin) if !(self.is_list && pin.prefix == "S"))
    }

    fn pins_in(&self, column: usize) -> usize {
        self.column(column).filter(|field| self.is_pin(field)).count()
    }

    fn holds_pins(&self, column: usize) -> bool {
        self.common(column).is_none() && self.is_mostly(column, 1, |field| self.is_pin(field))
    }

    fn holds_strokes(&self, column: usize) -> bool {
        self.is_mostly(column, 2, |field| resembles_a_stroke(&field.text))
    }

    /// Whether `least` or more of a column's fields are of a kind, and half of them at least.
    fn is_mostly(&self, column: usize, least: usize, is: impl Fn(&Field) -> bool) -> bool {
        let filled = || self.column(column).filter(|field| is_electrode(field));
        let found = filled().filter(|field| is(field)).count();
        found >= least && found * 2 >= filled().count()
    }
}
