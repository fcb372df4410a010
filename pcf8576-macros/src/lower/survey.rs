//! Which nodes of the tree are the layout's, and what each is.

use pcf8576_core::{Part, Sa0};

use super::value;
use crate::{
    error::{Error, Errors, list, nearest},
    merge::{Node, NodeId, Tree},
    site::Sited,
    syntax::{Kind, Property},
};

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// `None` is a part that is unknown, and reported.
    Chip(Option<Part>),
    /// `lcd-lowsegment`
    Glass,
    Segment,
    Digit,
    Group(Kind),
    /// A child of a number, a bar or a set of signs.
    Child(Kind),
    /// The board's, or a mere folder.
    Other,
}

pub struct Surveyed {
    pub id: NodeId,
    pub role: Role,
    /// By its own `status`, or that of a node of ours above it.
    pub disabled: bool,
}

/// Each `compatible` but the chips', and the property that gives its kind away.
const COMPATIBLES: [(&str, Role, &str); 6] = [
    ("lcd-lowsegment", Role::Glass, "bar_signs"),
    ("lcd-digit", Role::Digit, "digit"),
    ("lcd-number", Role::Group(Kind::Number), "number"),
    ("lcd-bar", Role::Group(Kind::Bar), "bar"),
    ("lcd-sign", Role::Group(Kind::Sign), "sign"),
    ("lcd-choice", Role::Group(Kind::Choice), "choice"),
];

/// No other device has these.
const CHIP_MARKS: [&str; 4] = ["backplane-mux", "lcd-bias", "powersave-mode", "sub-address"];

/// Every node, parents first.
pub fn survey(tree: &Tree<'_>, errors: &mut Errors) -> Vec<Surveyed> {
    let mut surveyor = Surveyor { tree, errors, out: Vec::new() };
    for root in tree.roots() {
        surveyor.visit(root, Role::Other, false);
    }
    surveyor.out
}

pub fn is_disabled(properties: Option<&Property<'_>>) -> Result<bool, Error> {
    let statuses = [
        ("okay", false),
        ("disabled", true),
        ("reserved", true),
        ("fail", true),
        ("fail-sss", true),
    ];
    match properties {
        // Zephyr has deprecated this spelling, but reads it.
        Some(status) if value::text(status)?.value == "ok" => Ok(false),
        Some(status) => Ok(value::one_of(status, &statuses)?.value),
        None => Ok(false),
    }
}

pub fn part_named(name: &str) -> Option<Part> {
    Part::ALL.iter().copied().find(|part| part.name() == name)
}

/// `prefix` is the vendor's, where the name needs one.
pub fn unknown_part(written: Sited<&str>, prefix: &str) -> Error {
    let names = || Part::ALL.iter().map(|part| part.name());
    let guess = nearest(without_vendor(written.value), names());
    Error::new(written.site, format!("unknown part `{}`", written.value))
        .suggest(guess.map(|guess| format!("{prefix}{guess}")))
        .help(format!("the parts are {}", list(names(), "and")))
}

fn without_vendor(compatible: &str) -> &str {
    compatible.rsplit(',').next().unwrap_or_default()
}

struct Surveyor<'a, 't> {
    tree: &'a Tree<'t>,
    errors: &'a mut Errors,
    out: Vec<Surveyed>,
}

impl Surveyor<'_, '_> {
    /// `within` is the role of the nearest node of ours above.
    fn visit(&mut self, id: NodeId, within: Role, mut disabled: bool) {
        let node = self.tree.node(id);
        let role = match within {
            Role::Group(kind) if kind != Kind::Choice => Role::Child(kind),
            Role::Other | Role::Glass | Role::Chip(_) => self.classify(id, within != Role::Other),
            _ => {
                let message = format!("unexpected node `{}`", node.name.value);
                let help = "the node around it takes no children: is a `};` missing?";
                self.errors.push(Error::new(node.name.site, message).help(help));
                self.classify(id, false)
            }
        };
        if role != Role::Other || within != Role::Other {
            let status = is_disabled(node.properties.get("status").copied());
            disabled |= self.errors.ok(status).unwrap_or(false);
        }
        self.out.push(Surveyed { id, role, disabled });
        let within = match (role, within) {
            (Role::Other, Role::Glass | Role::Chip(_)) => within,
            _ => role,
        };
        for child in self.tree.children(id) {
            self.visit(child, within, disabled);
        }
    }

    /// `on_glass` says that the node cannot be the board's.
    fn classify(&mut self, id: NodeId, on_glass: bool) -> Role {
        let node = self.tree.node(id);
        let near = |name| {
            let meant = |key: &&str| nearest(key, [name]).is_some();
            node.properties.get(name).or(node
                .properties
                .keys()
                .copied()
                .find(meant)
                .map(|key| &node.properties[key]))
        };
        if let Some(compatible) = near("compatible") {
            return match value::texts(compatible) {
                Ok(names) => self.by_compatible(id, &names, on_glass),
                Err(error) => {
                    let role = self.by_content(id).map_or(Role::Other, |(_, role)| role);
                    if on_glass || role != Role::Other {
                        self.errors.push(error);
                    }
                    role
                }
            };
        }
        let is_root = node.parent.is_none();
        let is_chip = !is_root && CHIP_MARKS.iter().any(|mark| node.properties.contains_key(mark));
        let chip = is_chip.then_some(("nxp,pcf8576", Role::Chip(None)));
        if let Some((compatible, role)) = chip.or(self.by_content(id)) {
            self.errors.push(
                Error::new(node.name.site, format!("`{}` has no `compatible`", node.name.value))
                    .help(format!("add `compatible = \"{compatible}\";`")),
            );
            return role;
        }
        let is_leaf = self.tree.children(id).next().is_none();
        if (on_glass && is_leaf) || (!is_root && near("segment").is_some()) {
            Role::Segment
        } else {
            Role::Other
        }
    }

    fn by_compatible(&mut self, id: NodeId, names: &[Sited<&str>], on_glass: bool) -> Role {
        let role_of = |name: &str| {
            let part = name.strip_prefix("nxp,").and_then(part_named);
            let other = COMPATIBLES.iter().find(|(compatible, ..)| *compatible == name);
            part.map(|part| Role::Chip(Some(part))).or(other.map(|&(_, role, _)| role))
        };
        if let Some(role) = names.iter().find_map(|name| role_of(name.value)) {
            return role;
        }
        let first = names[0];
        if resembles_a_chip(self.tree.node(id), first.value) {
            self.errors.push(unknown_part(first, "nxp,"));
            return Role::Chip(None);
        }
        let ours = || COMPATIBLES.iter().map(|(compatible, ..)| *compatible);
        let near = nearest(first.value, ours()).filter(|_| first.value.starts_with("lcd"));
        let guess = near.or(self.by_content(id).map(|(compatible, _)| compatible));
        if guess.is_some() || on_glass {
            self.errors.push(
                Error::new(first.site, format!("unknown compatible \"{}\"", first.value))
                    .suggest(guess.map(|guess| format!("\"{guess}\"")))
                    .help(format!("a glass holds {}", list(ours().skip(1), "and"))),
            );
        }
        guess.and_then(role_of).unwrap_or(Role::Other)
    }

    /// The `compatible` that a node's properties, or its children's, call for.
    fn by_content(&self, id: NodeId) -> Option<(&'static str, Role)> {
        let refers = |id: NodeId, name: &str| {
            let property = self.tree.node(id).properties.get(name);
            let references = property.and_then(|property| value::references(property).ok());
            references.is_some_and(|all| all.iter().any(|to| self.tree.find(to).is_some()))
        };
        let bare = |child: &NodeId| !self.tree.node(*child).properties.contains_key("compatible");
        let found = COMPATIBLES.iter().find(|&&(_, role, mark)| match role {
            Role::Group(Kind::Number | Kind::Bar | Kind::Sign) => {
                self.tree.children(id).filter(bare).any(|child| refers(child, mark))
            }
            _ => refers(id, mark),
        });
        found.map(|&(compatible, role, _)| (compatible, role))
    }
}

/// A misspelt part would leave the layout on the default chip in silence. But NXP has clocks and
/// port expanders whose names are just as near, such as the PCF8563 and the PCF8574.
fn resembles_a_chip(node: &Node<'_>, compatible: &str) -> bool {
    let has = |name: &&str| node.properties.contains_key(name);
    let is_ours = |address: Sited<i64>| {
        Part::ALL.iter().any(|part| i64::from(part.address(Sa0::High)) == address.value | 1)
    };
    let reg = node.properties.get("reg");
    let on_our_address = reg.is_none_or(|reg| value::integer(reg).is_ok_and(is_ours));
    let names = Part::ALL.iter().map(|part| part.name());
    let near = nearest(without_vendor(compatible), names).is_some();
    let marks = CHIP_MARKS.iter().filter(|mark| has(mark)).count();
    marks >= 2
        || (near && (marks == 1 || has(&"lcd") || (on_our_address && !has(&"gpio-controller"))))
}
