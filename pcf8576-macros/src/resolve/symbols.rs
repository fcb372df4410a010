//! The one set of labels that all forms share.

use std::collections::{BTreeMap, HashMap, HashSet};

use crate::{
    diagnostic::{Diagnostics, Error},
    lower::{Body, Item},
    merge::{NodeId, Tree},
    syntax::Reference,
};

pub struct Symbols<'a> {
    items: &'a [Item],
    tree: &'a Tree<'a>,
    /// The first item with each label, and the label's place among that item's.
    by_label: BTreeMap<&'a str, (usize, usize)>,
    by_node: HashMap<NodeId, usize>,
    /// Labels that were declared twice. A reference to one could mean either.
    ambiguous: HashSet<&'a str>,
}

impl<'a> Symbols<'a> {
    pub fn new(items: &'a [Item], tree: &'a Tree<'a>, diagnostics: &mut Diagnostics) -> Self {
        let by_node =
            items.iter().enumerate().filter_map(|(at, item)| Some((item.node?, at))).collect();
        let mut symbols =
            Self { items, tree, by_label: BTreeMap::new(), by_node, ambiguous: HashSet::new() };
        for (index, item) in items.iter().enumerate() {
            for (nth, label) in item.labels.iter().enumerate() {
                let name = label.value.as_str();
                let &mut (first, first_nth) = symbols.by_label.entry(name).or_insert((index, nth));
                if (first, first_nth) == (index, nth) {
                    continue;
                }
                symbols.ambiguous.insert(name);
                let help = match (&items[first].body, &item.body) {
                    (Body::Cell(_), Body::Cell(_)) if name.eq_ignore_ascii_case("nc") => {
                        "write `_` where the glass has nothing".into()
                    }
                    (Body::Cell(_), Body::Cell(_)) => format!(
                        "for one symbol of several electrodes, name each cell and join them: \
                         `sign {name} = <&{name}_1 &{name}_2>;`"
                    ),
                    _ => "rename one".into(),
                };
                diagnostics.collide(
                    Error::new(label.site, format!("`{name}` is declared twice")).help(help),
                    items[first].labels[first_nth].site,
                    "it is first declared here",
                );
            }
        }
        symbols
    }

    /// Whether this item is the first with that label.
    pub fn owns(&self, item: usize, label: &str) -> bool {
        self.by_label.get(label).is_some_and(|&(first, _)| first == item)
    }

    /// The item that a reference names. `fits` picks what a slip could have been for.
    pub fn find(
        &self,
        to: &Reference,
        fits: fn(&Body) -> bool,
        diagnostics: &mut Diagnostics,
    ) -> Option<usize> {
        let (label, site) = (to.target.value.as_str(), to.target.site);
        let found = match to.is_path() {
            true => self.tree.find(to).and_then(|node| self.by_node.get(&node).copied()),
            false => self.by_label.get(label).map(|&(index, _)| index),
        };
        diagnostics.push(match found {
            _ if self.ambiguous.contains(label) => return None,
            Some(index) if !matches!(self.items[index].body, Body::Disabled) => return found,
            Some(index) if self.items[index].node.is_none() => {
                Error::new(site, format!("`{label}` lies on pins that `wire _` leaves open"))
                    .help("wire them, or leave it out here")
            }
            Some(_) => Error::new(site, format!("`{label}` is disabled"))
                .help("enable it, or disable what refers to it as well"),
            None if to.is_path() => Error::new(site, format!("no node has the path `{label}`")),
            None if self.tree.was_deleted(label) => {
                Error::new(site, format!("`{label}` was deleted"))
                    .help("delete what refers to it as well")
            }
            None => {
                let labels =
                    self.by_label.iter().filter(|(_, (index, _))| fits(&self.items[*index].body));
                let guess = diagnostics.guess(label, labels.map(|(label, _)| *label));
                Error::new(site, format!("unknown label `{label}`")).suggest(guess)
            }
        });
        None
    }
}
