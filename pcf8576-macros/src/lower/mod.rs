//! From nodes and tables to declarations: typed, in range, and alike for both forms.

mod binding;
mod chip;
mod declaration;
mod digit;
mod grid;
mod group;
mod node;
mod part;
mod pin;
mod role;
mod settings;
mod slip;
mod survey;
mod table;
mod value;

use self::chip::Chips;
pub use self::{
    declaration::{Body, Declarations, Item},
    digit::part_name,
};
use crate::{error::Errors, merge::Tree, syntax::Statement};

pub fn lower(statements: &[Statement<'_>], tree: &Tree<'_>, errors: &mut Errors) -> Declarations {
    let mut out = Declarations::default();
    let nodes = survey::survey(tree, errors);
    let mut chips = Chips::new(tree, &nodes);
    let mut cells = table::Cells::default();
    for statement in statements {
        match statement {
            Statement::Chip(table) => {
                let chip = chips.add_table(table, grid::implied_mode(table), errors);
                cells.read(table, chip, &chips.all[chip], &mut out, errors);
                out.partial.extend_from_slice(&table.partial);
            }
            Statement::Partial(digits) => out.partial.extend_from_slice(digits),
            Statement::Element(written) => out.items.push(group::element(written, errors)),
            Statement::Root(_) | Statement::Amend { .. } | Statement::Delete(_) => {}
        }
    }
    cells.finish(&mut out, errors);
    chips.add_nodes(&nodes, errors);
    for surveyed in &nodes {
        node::lower(surveyed, tree, &mut chips, &mut out, errors);
    }
    out.chips = chips.all;
    out.items.sort_by_key(|item| item.site.order);
    out
}
