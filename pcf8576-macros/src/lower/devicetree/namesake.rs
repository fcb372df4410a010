//! Amendments that reach a node of the layout by another way through the board.
//!
//! `&i2c0`, `&arduino_i2c` and `&{/soc/i2c@4000}` may all be one node, but only the board's own
//! devicetree could say so. Here they are three, so what is written under one of them would leave
//! a chip under another as it was.

use std::collections::{BTreeMap, HashSet};

use super::kind::{Classifier, NodeKind};
use crate::{
    diagnostic::{Diagnostics, Error},
    lower::{chip::PROPERTIES, value},
    merge::{Node, NodeId, Tree},
    site::Site,
    syntax::Property,
};

/// What an element's or a segment's node may have.
const OF_ELEMENTS: [&str; 10] =
    ["segment", "digit", "colon", "partial", "number", "minus", "rotated", "bar", "sign", "choice"];

/// No more nodes of one name are compared. A cascade has at most this many chips.
const MOST_NAMESAKES: usize = 16;

/// Reports each such amendment, and gives the nodes that are nothing else.
pub fn check(tree: &Tree<'_>, diagnostics: &mut Diagnostics) -> HashSet<NodeId> {
    let mut strays = HashSet::new();
    // With no label of the board's, there is only one way to each node.
    if tree.roots().nth(1).is_none() {
        return strays;
    }
    let ours = declared(tree);
    let mut parents = Vec::from_iter(tree.roots());
    while let Some(parent) = parents.pop() {
        let twins = |name: &str| {
            let all = ours.get(name).into_iter().flatten().copied();
            all.filter(move |&it| {
                tree.node(it).parent.is_some_and(|it| may_be_one(tree, it, parent))
            })
        };
        for deleted in &tree.node(parent).deletions {
            let is_earlier = |&it: &NodeId| tree.node(it).name.site.order < deleted.site.order;
            if let Some(twin) = twins(&deleted.value).find(is_earlier) {
                diagnostics.push(error(tree.node(twin), deleted.site));
            }
        }
        for id in tree.children(parent) {
            let mut twins =
                twins(&tree.node(id).name.value).filter(|_| !is_declared(tree.node(id)));
            match twins.find_map(|twin| Some((twin, change(tree, twin, id)?))) {
                Some((twin, site)) => {
                    diagnostics.push(error(tree.node(twin), site));
                    strays.insert(id);
                }
                None => parents.push(id),
            }
        }
    }
    strays
}

fn error(ours: &Node<'_>, site: Site) -> Error {
    let name = &ours.name.value;
    let help = match ours.labels.first() {
        Some(label) => format!("amend it by its label, as in `&{} {{ … }};`", label.value),
        None => format!("give it a label, as in `my_lcd: {name} {{`, and amend `&my_lcd`"),
    };
    let message = format!("cannot tell whether this changes the layout's `{name}`");
    Error::new(site, format!("{message}, which is under another of the board's names")).help(help)
}

/// The nodes that are the layout's by what they say themselves, by name.
fn declared<'a>(tree: &'a Tree<'_>) -> BTreeMap<&'a str, Vec<NodeId>> {
    let (mut ours, mut nodes) = (BTreeMap::<_, Vec<_>>::new(), Vec::from_iter(tree.roots()));
    // `survey` reports the mistakes.
    let mut classifier = Classifier { tree, diagnostics: &mut Diagnostics::default() };
    while let Some(id) = nodes.pop() {
        let node = tree.node(id);
        if is_declared(node) && classifier.classify(id, false) != NodeKind::Other {
            let namesakes = ours.entry(node.name.value.as_str()).or_default();
            namesakes.extend((namesakes.len() < MOST_NAMESAKES).then_some(id));
        }
        nodes.extend(tree.children(id));
    }
    ours
}

/// Whether a node stands on its own, and needs no other to amend.
fn is_declared(node: &Node<'_>) -> bool {
    node.properties.contains_key("compatible") || node.properties.contains_key("segment")
}

/// Whether two nodes that are apart here may be one on the board. A label may be anywhere but `/`.
fn may_be_one(tree: &Tree<'_>, a: NodeId, b: NodeId) -> bool {
    let (first, second) = (tree.node(a), tree.node(b));
    match first.parent.zip(second.parent) {
        Some((a, b)) => first.name.value == second.name.value && may_be_one(tree, a, b),
        None => {
            let apart = tree.ancestry(a).last() != tree.ancestry(b).last();
            apart && first.name.value != "/" && second.name.value != "/"
        }
    }
}

/// Where merging `other` into `ours` would change what the layout reads.
fn change(tree: &Tree<'_>, ours: NodeId, other: NodeId) -> Option<Site> {
    let (node, amendment) = (tree.node(ours), tree.node(other));
    let is_read =
        |name| name == "status" || PROPERTIES.contains(&name) || OF_ELEMENTS.contains(&name);
    let replaced = amendment.properties.iter().find(|&(&name, new)| {
        let old = node.properties.get(name).copied();
        let is_later = old.is_none_or(|old| old.name.site.order < new.name.site.order);
        is_read(name) && is_later && !means_the_same(tree, old, new)
    });
    let deleted = amendment.deletions.iter().find(|name| {
        let property = node.properties.get(name.value.as_str()).filter(|_| is_read(&name.value));
        let child = tree.child(ours, &name.value).map(|child| &tree.node(child).name);
        property.map(|it| &it.name).or(child).is_some_and(|it| it.site.order < name.site.order)
    });
    let of_child = |child| change(tree, tree.child(ours, &tree.node(child).name.value)?, child);
    let own = replaced.map(|(_, it)| it.name.site).or(deleted.map(|it| it.site));
    own.or_else(|| tree.children(other).find_map(of_child))
}

fn means_the_same(tree: &Tree<'_>, old: Option<&Property<'_>>, new: &Property<'_>) -> bool {
    if new.name.value == "status" {
        return value::is_disabled(old).ok() == value::is_disabled(Some(new)).ok();
    }
    let meaning = |it: &Property<'_>| {
        let integers =
            value::integers(it).ok().map(|all| Vec::from_iter(all.iter().map(|it| it.value)));
        let nodes = value::references(it)
            .ok()
            .map(|all| Vec::from_iter(all.iter().map(|to| tree.find(to))));
        (integers, nodes, value::text(it).ok().map(|text| text.value.to_owned()))
    };
    old.is_some_and(|old| meaning(old) == meaning(new))
}
