//! Declarations from the devicetree form.

use super::{
    role::Role,
    survey::{Surveyed, is_disabled},
};
use crate::{
    diagnostic::{Diagnostics, Error},
    lower::{
        binding::Binding,
        chip::Chips,
        declaration::{Body, Declarations, Item},
        group::filled,
        pin, value,
    },
    merge::{Node, NodeId, Tree},
    model::{Electrode, Place, STROKES, Segment},
    syntax::{Kind, Property, Reference},
};

/// The Zephyr driver's pin for a part that the glass lacks.
const UNWIRED_PIN: i64 = 40;

pub fn lower(
    &Surveyed { id, role, disabled }: &Surveyed,
    tree: &Tree<'_>,
    chips: &mut Chips<'_>,
    out: &mut Declarations,
    diagnostics: &mut Diagnostics,
) {
    let node = tree.node(id);
    let body = match role {
        _ if disabled => Body::Disabled,
        Role::Segment => {
            out.segments.push(segment(id, node, chips, diagnostics));
            Body::Segment(out.segments.len() - 1)
        }
        Role::Digit => digit(node, diagnostics),
        Role::Child(Kind::Sign) => listed(node, Kind::Sign, diagnostics),
        Role::Group(Kind::Choice) => listed(node, Kind::Choice, diagnostics),
        Role::Group(kind @ (Kind::Number | Kind::Bar)) => parent(id, kind, tree, diagnostics),
        Role::Group(Kind::Sign) => {
            Binding::of_node(node, [&[], &["sign"]], "set of signs", diagnostics);
            diagnostics.ok(members_are_children(node, Kind::Sign));
            Body::Other
        }
        Role::Glass => {
            Binding::of_node(node, [&[], &["bar_signs"]], "glass", diagnostics);
            Body::Other
        }
        Role::Folder => {
            Binding::of_node(node, [&[], &[]], "node that only holds others", diagnostics);
            Body::Other
        }
        Role::Chip(_) | Role::Child(_) | Role::Other => Body::Other,
    };
    if let (Body::Group { kind, .. }, []) = (&body, node.labels.as_slice()) {
        let (noun, name) = (kind.noun(), &node.name.value);
        diagnostics.push(
            Error::new(
                node.name.site,
                format!("this {noun} has no label, so nothing could set it"),
            )
            .help(format!("a label names its accessor: write `my_{noun}: {name} {{ … }};`")),
        );
    }
    let (labels, docs) = (node.labels.clone(), node.docs.clone());
    out.items.push(Item { labels, docs, site: node.name.site, node: Some(id), body });
}

fn segment(
    id: NodeId,
    node: &Node<'_>,
    chips: &mut Chips<'_>,
    diagnostics: &mut Diagnostics,
) -> Segment {
    let property = Binding::of_node(node, [&["segment"], &[]], "segment", diagnostics)
        .required("segment", "<BP S>");
    let property = diagnostics.ok(property);
    let place = property.and_then(|property| place(id, property, chips, diagnostics));
    Segment {
        name: node.labels.first().unwrap_or(&node.name).value.clone(),
        labels: node.labels.iter().map(|label| label.value.clone()).collect(),
        site: property.map_or(node.name.site, Property::value_site),
        place: place.unwrap_or(Place::Unknown),
    }
}

fn place(
    id: NodeId,
    property: &Property<'_>,
    chips: &mut Chips<'_>,
    diagnostics: &mut Diagnostics,
) -> Option<Place> {
    let site = property.value_site();
    let cells = diagnostics.ok(value::integers(property))?;
    let &[backplane, pin] = cells.as_slice() else {
        let message = format!("`segment` takes 2 cells, but has {}", cells.len());
        diagnostics.push(
            Error::new(site, message).help("write the backplane, then the pin: `<3 1>` is BP3, S1"),
        );
        return None;
    };
    if (backplane.value, pin.value) == (0, UNWIRED_PIN) {
        return Some(Place::Unwired);
    }
    let index = chips.owner(id, diagnostics)?;
    let chip = &chips.all[index];
    let swapped = pin::backplane(chip, pin).is_ok() && pin::segment_pin(chip, backplane).is_ok();
    let backplane = pin::backplane(chip, backplane).map_err(|error| match backplane.value {
        5.. if swapped => {
            Error::new(error.site, error.message).help("the backplane comes first, then the pin")
        }
        _ => error,
    });
    let (backplane, pin) = (diagnostics.ok(backplane), diagnostics.ok(pin::segment_pin(chip, pin)));
    let electrode = Electrode { chip: index, pin: pin?, backplane: backplane? };
    diagnostics.ok(pin::reachable(chip, electrode, site)).map(Place::At)
}

fn digit(node: &Node<'_>, diagnostics: &mut Diagnostics) -> Body {
    let binding =
        Binding::of_node(node, [&["digit", "colon", "partial"], &[]], "digit", diagnostics);
    let references = binding.required("digit", "<&a &b &c &d &e &f &g>").and_then(|property| {
        let references = value::references(property)?;
        let len = references.len();
        if !STROKES.iter().any(|names| len == names.len() || len == names.len() + 1) {
            let message = format!("a digit takes 7, 14 or 16 references, but this has {len}");
            let help = "list every segment from a on, and then the point if there is one";
            diagnostics.push(Error::new(property.value_site(), message).help(help));
        }
        Ok(references)
    });
    Body::NodeDigit {
        references: diagnostics.ok(references).unwrap_or_default(),
        colon: binding.optional("colon", value::reference, diagnostics),
        partial: binding.optional("partial", value::flag, diagnostics).is_some(),
    }
}

/// An element whose members are in one property.
fn listed(node: &Node<'_>, kind: Kind, diagnostics: &mut Diagnostics) -> Body {
    let noun = kind.noun();
    let property =
        Binding::of_node(node, [&[noun], &[]], noun, diagnostics).required(noun, "<&label …>");
    let members =
        property.and_then(|list| filled(kind, value::references(list)?, list.value_site()));
    Body::Group { kind, members: diagnostics.ok(members).unwrap_or_default(), minus: None }
}

/// An element with a child for each member.
fn parent(id: NodeId, kind: Kind, tree: &Tree<'_>, diagnostics: &mut Diagnostics) -> Body {
    let (node, noun) = (tree.node(id), kind.noun());
    let own: &[_] = if kind == Kind::Number { &["minus"] } else { &[] };
    let minus = Binding::of_node(node, [own, &[noun]], noun, diagnostics).optional(
        "minus",
        value::reference,
        diagnostics,
    );
    let enabled = |child: &&Node<'_>| {
        !matches!(is_disabled(child.properties.get("status").copied()), Ok(true))
    };
    let children = tree.children(id).map(|child| tree.node(child)).filter(enabled).collect();
    let children =
        members_are_children(node, kind).and_then(|()| filled(kind, children, node.name.site));
    let children = diagnostics.ok(children).unwrap_or_default();
    let member = |child: &Node<'_>| -> Option<Reference> {
        let what = if kind == Kind::Number { "child of a number" } else { "step" };
        let property =
            Binding::of_node(child, [&[noun], &[]], what, diagnostics).required(noun, "<&label>");
        diagnostics.ok(property.and_then(value::reference))
    };
    Body::Group { kind, members: children.into_iter().filter_map(member).collect(), minus }
}

/// A choice lists its members itself, so it is easy to expect that of the others.
fn members_are_children(node: &Node<'_>, kind: Kind) -> Result<(), Error> {
    let noun = kind.noun();
    let Some(property) = node.properties.get(noun) else { return Ok(()) };
    Err(Error::new(property.name.site, format!("`{noun}` belongs in a child of this node"))
        .help(format!("give each a node of its own, as in `n1 {{ {noun} = <&label>; }};`")))
}
