//! Reads a pin table as a data sheet prints it, or as a spreadsheet saves it.

mod section;
mod split;
mod word;

use std::{
    cmp::Reverse,
    collections::{BTreeMap, BTreeSet, HashMap},
};

pub use self::word::{Common, Pin, Word, number};
use self::{
    section::{Block, Fields, SHAPE, Section, is_electrode, is_header, sections},
    split::{Field, SEPARATORS, check_separators, split},
    word::heads_pins,
};
use crate::{
    diagnostic::{Error, count},
    limit,
    site::{Name, Site},
};

/// The same, whichever way the table was printed.
#[derive(Default)]
pub struct Table {
    pub commons: BTreeSet<Common>,
    /// Every pin, and the common whose own pin it is, if any.
    pub pins: BTreeMap<Pin, Option<Common>>,
    /// The electrodes, by pin and then by common.
    pub cells: Vec<Cell>,
    /// For each name, the indices of the cells that have it.
    pub by_name: HashMap<String, Vec<usize>>,
}

pub struct Cell {
    pub pin: Pin,
    pub common: Common,
    pub name: Name,
}

/// For each crossing, blank or not, the field of its pin and its own.
type Crossings<'a> = BTreeMap<(Pin, Common), (&'a Field, &'a Field)>;

/// `site` is that of the whole text.
pub fn read(text: &str, site: Site) -> Result<Table, Error> {
    let separators = SEPARATORS.into_iter().filter(|&it| it == ' ' || text.contains(it));
    let (mut splits, mut too_large) = (Vec::new(), None);
    for separator in separators {
        match split(text, separator, site) {
            Ok(lines) => splits.push((separator, lines)),
            Err(error) => too_large = Some(error),
        }
    }
    let readings = splits.iter().flat_map(|(separator, lines)| {
        [false, true].map(|turned| (*separator, lines, pins_down(lines, turned)))
    });
    // Split or turned in the wrong way, a table has no long column of pins. Spaces split any
    // table after a fashion, so they count for less. The first of equals wins.
    let scored = readings.filter_map(|(separator, lines, grid)| {
        let sections = sections(&grid).1;
        let pins: usize = sections.iter().map(Section::pins).sum();
        let score = (!sections[0].is_list, if separator == ' ' { pins } else { 2 * pins });
        (pins > 0).then_some((score, lines, grid))
    });
    let mut table = Table::default();
    if let Some((_, lines, grid)) = scored.min_by_key(|&(score, ..)| Reverse(score)) {
        check_separators(lines)?;
        table = tabulate(&crossings(&grid)?)?;
    }
    if table.cells.is_empty() {
        let site = site.within(text.len() - text.trim_start().len()..text.len());
        let error = Error::new(site, "this table has no cells on pins").help(SHAPE);
        return Err(too_large.unwrap_or(error));
    }
    Ok(table)
}

/// The lines, or the columns as lines, with the header on top and no empty column.
fn pins_down(lines: &[Vec<Field>], turned: bool) -> Vec<Fields<'_>> {
    let is_filled = |&column: &usize| lines.iter().any(|line| !line[column].text.is_empty());
    let columns: Vec<_> = (0..lines.first().map_or(0, Vec::len)).filter(is_filled).collect();
    let mut grid: Vec<Fields<'_>> = match turned {
        true => columns.iter().map(|&at| lines.iter().map(|line| &line[at]).collect()).collect(),
        false => lines.iter().map(|line| columns.iter().map(|&at| &line[at]).collect()).collect(),
    };
    if (0..grid.len()).position(|at| is_header(&grid, at)).is_some_and(|at| at + 1 == grid.len()) {
        grid.rotate_right(1);
    }
    grid
}

fn crossings<'a>(grid: &'a [Fields<'a>]) -> Result<Crossings<'a>, Error> {
    let (mut titles, sections) = sections(grid);
    let mut crossings = Crossings::new();
    for section in &sections {
        for block in section.blocks()? {
            titles.iter().try_for_each(|line| is_title(line, section, &block))?;
            for line in section.lines {
                add_line(line, section, &block, &mut crossings)?;
            }
        }
        titles = &[];
    }
    Ok(crossings)
}

fn is_title(line: &[&Field], section: &Section<'_>, block: &Block) -> Result<(), Error> {
    let pin = line[block.pins];
    let is_in_step = pin.line.words == section.lines[0][block.pins].line.words;
    let has_cells = block.cells.iter().any(|&column| is_electrode(line[column]));
    if matches!(pin.word, Word::Pin(_)) && is_in_step && has_cells {
        let message = format!("pin {} comes before the names of the commons", pin.text);
        return Err(Error::new(pin.site, message).help("move it after them"));
    }
    Ok(())
}

fn add_line<'a>(
    line: &[&'a Field],
    section: &Section<'a>,
    block: &Block,
    crossings: &mut Crossings<'a>,
) -> Result<(), Error> {
    let pin = line[block.pins];
    for &column in &block.cells {
        let cell = line[column];
        let header = match section.heading(column) {
            Some(heading) if !section.is_list => heading,
            _ => section.lines[0][block.pins],
        };
        let Word::Pin(number) = pin.word else {
            if !is_electrode(cell) || (section.is_list && heads_pins(&pin.text)) {
                continue;
            }
            if pin.text.is_empty() {
                is_in_step(cell, pin)?;
                return Err(Error::new(cell.site, format!("`{}` is on no pin", cell.text))
                    .help("number its pin; or look for a separator too many before it"));
            }
            return Err(Error::new(pin.site, format!("`{}` heads cells, but is no pin", pin.text))
                .help("a pin is a number, or `SEG1` and so on; remove this if it is a note"));
        };
        is_in_step(cell, pin)?;
        is_in_step(cell, header)?;
        let common = section.common(column).unwrap_or(Common::Plain);
        if let Some(first) = crossings.insert((number, common), (pin, cell)) {
            let (slip, what) = match std::ptr::eq(first.0, pin) {
                true => (header, "common"),
                false => (pin, "pin"),
            };
            let message = format!("{what} `{}` is in the table twice", slip.text);
            return Err(Error::new(slip.site, message).help("correct one"));
        }
    }
    Ok(())
}

/// Between spaces a blank is invisible, and would move every later cell to another electrode.
fn is_in_step(cell: &Field, heading: &Field) -> Result<(), Error> {
    let (Some(found), Some(wanted)) = (cell.line.words, heading.line.words) else { return Ok(()) };
    let help = match found.cmp(&wanted) {
        std::cmp::Ordering::Equal => return Ok(()),
        std::cmp::Ordering::Less => "spaces cannot show a blank: write `-` for each one",
        std::cmp::Ordering::Greater => {
            "spaces separate the cells: write `_` for a space in a name, and `-` for a blank heading"
        }
    };
    let message = format!("this line has {}, but the first has {wanted}", count(found, "cell"));
    Err(Error::new(cell.line.site, message).help(help))
}

fn tabulate(crossings: &Crossings<'_>) -> Result<Table, Error> {
    let mut table = Table::default();
    let mut own_pins = Vec::new();
    for (&(pin, common), (_, field)) in crossings {
        table.commons.insert(common);
        table.pins.insert(pin, None);
        limit::NAME.check(field.text.len(), field.site)?;
        let name = Name { value: field.text.clone(), site: field.site };
        match field.word {
            Word::Blank => {}
            Word::Common(named) => own_pins.push((Cell { pin, common, name }, named)),
            Word::Pin(_) | Word::Other => {
                table.by_name.entry(name.value.clone()).or_default().push(table.cells.len());
                table.cells.push(Cell { pin, common, name });
            }
        }
    }
    // Where a pin's cells were merged into one, that ends up on the first common.
    let are_merged = own_pins.windows(2).all(|pair| pair[0].0.common == pair[1].0.common);
    let first_named = own_pins.iter().map(|&(_, named)| named).find(|&it| it != Common::Plain);
    for (Cell { pin, common, name }, named) in own_pins {
        let error = |what: String| Error::new(name.site, format!("`{}` {what}", name.value));
        let own = match (common, named) {
            (Common::Plain, _) if named != Common::Plain && Some(named) != first_named => {
                return Err(
                    error("is a second common in a list of static glass".into()).help(SHAPE)
                );
            }
            (Common::Plain, _) | (_, Common::Plain) => common,
            _ if named == common || (are_merged && table.commons.contains(&named)) => named,
            _ => {
                return Err(error(format!("is among the cells of {common}"))
                    .help("compare this cell, and the order of the commons, with the data sheet"));
            }
        };
        if let Ok(at) = table.cells.binary_search_by_key(&pin, |cell| cell.pin) {
            let other = &table.cells[at];
            return Err(error(format!(
                "makes pin {pin} a common's, but `{}` is on it",
                other.name.value
            ))
            .help("look for a blank that is missing before one of them"));
        }
        table.pins.insert(pin, Some(own));
    }
    Ok(table)
}
