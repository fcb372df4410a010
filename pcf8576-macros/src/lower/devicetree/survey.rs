//! A walk over the tree: what each node is, and whether it is disabled.

use super::role::{Classifier, Role};
use crate::{
    diagnostic::{Diagnostics, Error},
    lower::value,
    merge::{NodeId, Tree},
    syntax::{Kind, Property},
};

pub struct Surveyed {
    pub id: NodeId,
    pub role: Role,
    /// By its own `status`, or that of a node of ours or a folder above it.
    pub disabled: bool,
}

/// Every node, parents first.
pub fn survey(tree: &Tree<'_>, diagnostics: &mut Diagnostics) -> Vec<Surveyed> {
    let mut surveyor = Surveyor { tree, diagnostics, out: Vec::new() };
    for root in tree.roots() {
        surveyor.visit(root, Role::Other, false);
    }
    surveyor.out
}

pub fn is_disabled(status: Option<&Property<'_>>) -> Result<bool, Error> {
    let statuses = [
        ("okay", false),
        ("disabled", true),
        ("reserved", true),
        ("fail", true),
        ("fail-sss", true),
    ];
    match status {
        // Zephyr has deprecated this spelling, but reads it.
        Some(status) if value::text(status)?.value == "ok" => Ok(false),
        Some(status) => Ok(value::one_of(status, &statuses)?.value),
        None => Ok(false),
    }
}

struct Surveyor<'a, 't> {
    tree: &'a Tree<'t>,
    diagnostics: &'a mut Diagnostics,
    out: Vec<Surveyed>,
}

impl Surveyor<'_, '_> {
    /// `within` is the role of the nearest node of ours above.
    fn visit(&mut self, id: NodeId, within: Role, mut disabled: bool) {
        let node = self.tree.node(id);
        let role = match within {
            Role::Group(kind) if kind != Kind::Choice => Role::Child(kind),
            Role::Other | Role::Glass | Role::Chip(_) => {
                Classifier { tree: self.tree, diagnostics: self.diagnostics }
                    .classify(id, within != Role::Other)
            }
            _ => {
                let message = format!("unexpected node `{}`", node.name.value);
                let help = "the node around it takes no children: is a `};` missing?";
                self.diagnostics.push(Error::new(node.name.site, message).help(help));
                // Its place is the one mistake, whatever else that makes it seem to lack.
                Classifier { tree: self.tree, diagnostics: &mut Diagnostics::default() }
                    .classify(id, false)
            }
        };
        let status = is_disabled(node.properties.get("status").copied());
        if role != Role::Other || within != Role::Other {
            disabled |= self.diagnostics.ok(status).unwrap_or(false);
        } else if node.parent.is_some() && !node.properties.contains_key("compatible") {
            // A folder, which may be the board's, so its mistakes are not ours to report.
            disabled |= status.unwrap_or(false);
        }
        self.out.push(Surveyed { id, role, disabled });
        let within = match (role, within) {
            (Role::Other | Role::Folder, Role::Glass | Role::Chip(_)) => within,
            _ => role,
        };
        for child in self.tree.children(id) {
            self.visit(child, within, disabled);
        }
    }
}
