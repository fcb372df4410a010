//! From nodes and tables to declarations: typed, in range, and alike for both forms.

mod binding;
mod chip;
mod digit;
mod grid;
mod node;
mod part;
mod pin;
mod role;
mod settings;
mod survey;
mod table;
mod value;

pub use self::digit::part_name;
use self::{binding::Binding, chip::Chips};
use crate::{
    error::{Error, Errors},
    merge::{NodeId, Tree},
    model::{Chip, Digit, Segment},
    site::{Name, Site},
    syntax::{Element, Kind, Reference, Statement},
};

#[derive(Default)]
pub struct Declarations {
    pub chips: Vec<Chip>,
    pub segments: Vec<Segment>,
    pub items: Vec<Item>,
    /// The digits that `partial` statements name.
    pub partial: Vec<Name>,
}

/// Anything that a reference can name.
pub struct Item {
    pub labels: Vec<Name>,
    pub docs: Vec<String>,
    pub site: Site,
    pub node: Option<NodeId>,
    pub body: Body,
}

pub enum Body {
    /// An index into `Declarations::segments`.
    Segment(usize),
    /// A segment that is a sign too.
    Cell(usize),
    TableDigit(Digit),
    NodeDigit {
        references: Vec<Reference>,
        colon: Option<Reference>,
        partial: bool,
    },
    Group {
        kind: Kind,
        members: Vec<Reference>,
        minus: Option<Reference>,
    },
    Disabled,
    /// A node that is no part of the picture.
    Other,
}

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
            Statement::Element(written) => out.items.push(element(written, errors)),
            Statement::Root(_) | Statement::Amend { .. } | Statement::Delete(_) => {}
        }
    }
    cells.finish(&mut out, errors);
    chips.add_nodes(&nodes, errors);
    for surveyed in &nodes {
        node::lower(surveyed, tree, &chips, &mut out, errors);
    }
    out.chips = chips.all;
    out.items.sort_by_key(|item| item.site.order);
    out
}

/// `bar battery = <…>;` and its like.
fn element(written: &Element<'_>, errors: &mut Errors) -> Item {
    let (kind, label) = (written.kind, &written.members.name);
    let known: &[_] = if kind == Kind::Number { &["minus"] } else { &[] };
    let options = Binding::new(&written.options, known, kind.noun(), label.site, errors);
    let minus = options.optional("minus", value::reference, errors);
    let members = value::references(&written.members);
    let members = members.and_then(|members| filled(kind, members, written.members.value_site()));
    Item {
        labels: vec![label.clone()],
        docs: written.docs.to_vec(),
        site: label.site,
        node: None,
        body: Body::Group { kind, members: errors.ok(members).unwrap_or_default(), minus },
    }
}

fn filled<T>(kind: Kind, members: Vec<T>, site: Site) -> Result<Vec<T>, Error> {
    let member = match kind {
        _ if !members.is_empty() => return Ok(members),
        Kind::Sign => "segment",
        Kind::Bar => "step",
        Kind::Choice => "sign",
        Kind::Number => "digit",
    };
    Err(Error::new(site, format!("this {} is empty", kind.noun()))
        .help(format!("give it at least one {member}, or remove it")))
}
