//! Which nodes are the layout's chips.
//!
//! A board's overlay may hold other LCD controllers, with drivers and bindings of their own. So a
//! node outside NXP's family is the layout's only if something besides its `compatible` says so.

use crate::{
    diagnostic::nearest,
    lower::{
        chip::{PROPERTIES, without_vendor},
        value,
    },
    merge::{Node, NodeId, Tree},
    model::Part,
    site::Sited,
    syntax::{Property, Value},
};

/// No other device has these properties.
pub const CHIP_MARKS: [&str; 4] = ["backplane-mux", "lcd-bias", "powersave-mode", "sub-address"];

/// The part that a `compatible` string names.
pub fn part(compatible: &str) -> Option<Part> {
    Part::all().find(|part| compatible.strip_prefix(part.prefix) == Some(part.name))
}

fn is_nxp(part: &Part) -> bool {
    part.prefix == "nxp,"
}

/// Whether a node of this part is a chip of the layout, whatever other chips the layout has.
pub fn is_the_layouts(tree: &Tree<'_>, id: NodeId, part: &Part) -> bool {
    is_nxp(part) || marks(tree.node(id)) >= 2 || drives_a_glass(tree, id)
}

/// Whether a node that names a part is the chip of a layout that has no other. It has none of a
/// board's properties, and either has one of ours or is on no bus.
pub fn is_the_only_chip(tree: &Tree<'_>, id: NodeId) -> bool {
    let node = tree.node(id);
    let is_ours =
        |name: &&str| PROPERTIES.contains(name) || ["compatible", "status", "label"].contains(name);
    let on_no_bus = node.parent.is_some_and(|parent| tree.node(parent).name.value == "/");
    node.properties.keys().all(is_ours)
        && (on_no_bus || marks(node) > 0 || node.properties.contains_key("lcd"))
}

/// Whether a `compatible` is a chip's that lacks its quotes.
pub fn lacks_quotes(compatible: &Property<'_>) -> bool {
    compatible.values.iter().any(|value| match value.value {
        Value::Other([word]) => word.word().and_then(Part::named).is_some_and(|it| is_nxp(&it)),
        _ => false,
    })
}

/// A misspelt part would leave the layout on the default chip in silence. But NXP has clocks and
/// port expanders whose names are just as near, such as the PCF8563 and the PCF8574.
pub fn is_misspelt(tree: &Tree<'_>, id: NodeId, compatible: &str) -> bool {
    let node = tree.node(id);
    let has = |name| node.properties.contains_key(name);
    let is_ours = |address: Sited<i64>| {
        let mut addresses = Part::all().flat_map(|part| part.addresses).flatten();
        addresses.any(|ours| i64::from(ours) == address.value)
    };
    let reg = node.properties.get("reg");
    let on_our_address = reg.is_none_or(|reg| value::integer(reg).is_ok_and(is_ours));
    let near = nearest(without_vendor(compatible), Part::all().map(|part| part.name));
    match near.and_then(Part::named) {
        _ if marks(node) >= 2 => true,
        Some(part) if is_nxp(&part) => {
            marks(node) == 1 || has("lcd") || (on_our_address && !has("gpio-controller"))
        }
        Some(_) => drives_a_glass(tree, id),
        None => false,
    }
}

fn marks(node: &Node<'_>) -> usize {
    CHIP_MARKS.iter().filter(|mark| node.properties.contains_key(*mark)).count()
}

/// Whether a glass lies under this node, or under the one that its `lcd` names.
fn drives_a_glass(tree: &Tree<'_>, id: NodeId) -> bool {
    let lcd = tree.node(id).properties.get("lcd").and_then(|lcd| value::reference(lcd).ok());
    holds_a_glass(tree, id)
        || lcd.and_then(|lcd| tree.find(&lcd)).is_some_and(|it| holds_a_glass(tree, it))
}

fn holds_a_glass(tree: &Tree<'_>, id: NodeId) -> bool {
    let properties = &tree.node(id).properties;
    let compatible = properties.get("compatible").and_then(|it| value::text(it).ok());
    compatible.is_some_and(|it| it.value == "lcd-lowsegment")
        || properties.contains_key("segment")
        || tree.children(id).any(|child| holds_a_glass(tree, child))
}
