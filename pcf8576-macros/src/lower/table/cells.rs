//! Declarations from a chip's rows.

use std::collections::HashMap;

use super::{digit::Digits, grid::Grid};
use crate::{
    diagnostic::{Diagnostics, Error},
    lower::{
        declaration::{Body, Declarations, Item},
        pin,
    },
    model::{Chip, Electrode, Place, Segment},
    site::{Name, Site, Sited},
    syntax::{Line, Role, Table},
};

/// The cells of every table. A digit may span chips, so digits are put together at the end.
#[derive(Default)]
pub struct Cells {
    digits: Digits,
    /// Each crossing that has a cell, and the row that gave it.
    filled: HashMap<Electrode, Site>,
    /// By their names in lower case.
    signs: HashMap<String, Site>,
}

impl Cells {
    pub fn read(
        &mut self,
        table: &Table<'_>,
        index: usize,
        chip: &Chip,
        out: &mut Declarations,
        diagnostics: &mut Diagnostics,
    ) {
        let mut grid = Grid::new(chip, index);
        for (at, line) in table.lines.iter().enumerate() {
            match line {
                Line::Columns(names)
                    if !matches!(table.lines.get(at + 1), Some(Line::Row { .. })) =>
                {
                    let error = Error::new(names.site, "these columns have no rows below them");
                    diagnostics.push(error.help("`columns` goes above the rows that it is for"));
                }
                Line::Columns(names) => grid.set_columns(names, table, diagnostics),
                Line::Row { name, cells } => {
                    let places = self.row(&grid, name, cells, diagnostics);
                    for (at, cell) in
                        cells.iter().enumerate().filter(|(_, cell)| !cell.value.is_empty())
                    {
                        let electrode = places.as_ref().and_then(|places| places[at]);
                        let reached = electrode
                            .and_then(|at| diagnostics.ok(pin::reachable(chip, at, cell.site)));
                        self.cell(
                            cell,
                            reached.map_or(Place::Unknown, Place::At),
                            places.is_some(),
                            out,
                            diagnostics,
                        );
                    }
                }
            }
        }
    }

    pub fn finish(self, out: &mut Declarations, diagnostics: &mut Diagnostics) {
        out.items.extend(self.digits.assemble(&out.partial, &self.signs, diagnostics));
    }

    /// Where each cell lies, or `None` if the row as a whole is wrong.
    fn row<T>(
        &mut self,
        grid: &Grid<'_>,
        name: &Name,
        cells: &[Sited<T>],
        diagnostics: &mut Diagnostics,
    ) -> Option<Vec<Option<Electrode>>> {
        let places = diagnostics.ok(grid.places(name, cells))?;
        if let Some(&first) = places.iter().flatten().find_map(|at| self.filled.get(at)) {
            let error = Error::new(name.site, format!("row `{}` is given twice", name.value));
            let help = match name.value.starts_with('B') {
                true => "for further pins, put another `columns` line above it",
                false => "renumber or remove one",
            };
            diagnostics.collide(error.help(help), first, "it is first given here");
            return None;
        }
        self.filled.extend(places.iter().flatten().map(|&at| (at, name.site)));
        Some(places)
    }

    /// The names in a wrong row are declared all the same, so that references to them are not
    /// blamed. But a row that was pasted twice repeats its names, which is no further mistake.
    fn cell(
        &mut self,
        cell: &Sited<Vec<Role<'_>>>,
        place: Place,
        sound: bool,
        out: &mut Declarations,
        diagnostics: &mut Diagnostics,
    ) {
        let segment = out.segments.len();
        let names: Vec<_> = cell.value.iter().map(Role::to_string).collect();
        out.segments.push(Segment {
            name: names.join("+"),
            labels: Vec::new(),
            site: cell.site,
            place,
        });
        for role in &cell.value {
            if let Some(part) = &role.part {
                self.digits.add(role, part, segment, sound, diagnostics);
            } else if self
                .signs
                .insert(role.label.value.to_ascii_lowercase(), role.label.site)
                .is_none()
                || sound
            {
                let (labels, docs) = (vec![role.label.clone()], role.docs.to_vec());
                out.items.push(Item {
                    labels,
                    docs,
                    site: role.label.site,
                    node: None,
                    body: Body::Cell(segment),
                });
            }
        }
    }
}
