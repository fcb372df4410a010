//! From nodes and tables to declarations: typed, in range, and alike for both forms.

mod binding;
mod chip;
mod declaration;
mod devicetree;
mod group;
mod part;
mod pin;
mod settings;
mod table;
mod value;

use self::{
    chip::Chips,
    devicetree::{node, survey},
};
pub use self::{
    declaration::{Body, Declarations, Item},
    table::part_name,
};
use crate::{diagnostic::Diagnostics, merge::Tree, syntax::Statement};

pub fn lower(
    statements: &[Statement<'_>],
    tree: &Tree<'_>,
    diagnostics: &mut Diagnostics,
) -> Declarations {
    let mut out = Declarations::default();
    let nodes = survey::survey(tree, diagnostics);
    let mut chips = Chips::new(tree, &nodes);
    let mut cells = table::Cells::default();
    for statement in statements {
        match statement {
            Statement::Chip(table) => {
                let chip = chips.add_table(table, table::implied_mode(table), diagnostics);
                cells.read(table, chip, &chips.all[chip], &mut out, diagnostics);
                out.partial.extend_from_slice(&table.partial);
            }
            Statement::Partial(digits) => out.partial.extend_from_slice(digits),
            Statement::Allow(subjects) => diagnostics.allow(subjects),
            Statement::Element(written) => out.items.push(group::element(written, diagnostics)),
            Statement::Root(_) | Statement::Amend { .. } | Statement::Delete(_) => {}
        }
    }
    cells.finish(&mut out, diagnostics);
    chips.add_nodes(&nodes, diagnostics);
    for surveyed in &nodes {
        node::lower(surveyed, tree, &mut chips, &mut out, diagnostics);
    }
    out.chips = chips.all;
    out.items.sort_by_key(|item| item.site.order);
    out
}
