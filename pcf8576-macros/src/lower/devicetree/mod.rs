//! The devicetree form.

mod chip;
mod kind;
mod namesake;
mod node;
mod owner;
mod recognize;
mod segment;
mod survey;

use self::{chip::Chips, owner::Owners};
use super::declaration::Declarations;
use crate::{diagnostic::Diagnostics, merge::Tree, syntax::Property};

/// `lcds` are the `lcd` properties of the tables' chips, which `out` has already.
pub fn lower(
    tree: &Tree<'_>,
    lcds: &[(usize, &Property<'_>)],
    out: &mut Declarations,
    diagnostics: &mut Diagnostics,
) {
    let nodes = survey::survey(tree, diagnostics);
    let mut owners = Owners::new(tree, &nodes);
    for &(chip, lcd) in lcds {
        owners.claim_glass(lcd, chip, diagnostics);
    }
    Chips { tree, all: &mut out.chips, owners: &mut owners, diagnostics }.add_nodes(&nodes);
    for surveyed in &nodes {
        node::lower(surveyed, tree, &mut owners, out, diagnostics);
        if diagnostics.is_past_a_limit() {
            return;
        }
    }
}
