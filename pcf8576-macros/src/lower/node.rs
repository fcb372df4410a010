//! Declarations from the devicetree form.

use super::{
    binding::Binding,
    chip::Chips,
    declaration::{Body, Declarations, Item},
    group::filled,
    pin,
    role::Role,
    survey::{Surveyed, is_disabled},
    value,
};
use crate::{
    error::{Error, Errors},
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
    errors: &mut Errors,
) {
    let node = tree.node(id);
    let body = match role {
        _ if disabled => Body::Disabled,
        Role::Segment => {
            out.segments.push(segment(id, node, chips, errors));
            Body::Segment(out.segments.len() - 1)
        }
        Role::Digit => digit(node, errors),
        Role::Child(Kind::Sign) => listed(node, Kind::Sign, errors),
        Role::Group(Kind::Choice) => listed(node, Kind::Choice, errors),
        Role::Group(kind @ (Kind::Number | Kind::Bar)) => parent(id, kind, tree, errors),
        Role::Group(Kind::Sign) => {
            Binding::of_node(node, [&[], &["sign"]], "set of signs", errors);
            errors.ok(members_are_children(node, Kind::Sign));
            Body::Other
        }
        Role::Glass => {
            Binding::of_node(node, [&[], &["bar_signs"]], "glass", errors);
            Body::Other
        }
        Role::Folder => {
            Binding::of_node(node, [&[], &[]], "node that only holds others", errors);
            Body::Other
        }
        Role::Chip(_) | Role::Child(_) | Role::Other => Body::Other,
    };
    if let (Body::Group { kind, .. }, []) = (&body, node.labels.as_slice()) {
        let (noun, name) = (kind.noun(), &node.name.value);
        errors.push(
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

fn segment(id: NodeId, node: &Node<'_>, chips: &mut Chips<'_>, errors: &mut Errors) -> Segment {
    let property = Binding::of_node(node, [&["segment"], &[]], "segment", errors)
        .required("segment", "<BP S>");
    let property = errors.ok(property);
    let place = property.and_then(|property| place(id, property, chips, errors));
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
    errors: &mut Errors,
) -> Option<Place> {
    let site = property.value_site();
    let cells = errors.ok(value::integers(property))?;
    let &[backplane, pin] = cells.as_slice() else {
        let message = format!("`segment` takes 2 cells, but has {}", cells.len());
        errors.push(
            Error::new(site, message).help("write the backplane, then the pin: `<3 1>` is BP3, S1"),
        );
        return None;
    };
    if (backplane.value, pin.value) == (0, UNWIRED_PIN) {
        return Some(Place::Unwired);
    }
    let index = chips.owner(id, errors)?;
    let chip = &chips.all[index];
    let swapped = pin::backplane(chip, pin).is_ok() && pin::segment_pin(chip, backplane).is_ok();
    let backplane = pin::backplane(chip, backplane).map_err(|error| match backplane.value {
        5.. if swapped => {
            Error::new(error.site, error.message).help("the backplane comes first, then the pin")
        }
        _ => error,
    });
    let (backplane, pin) = (errors.ok(backplane), errors.ok(pin::segment_pin(chip, pin)));
    let electrode = Electrode { chip: index, pin: pin?, backplane: backplane? };
    errors.ok(pin::reachable(chip, electrode, site)).map(Place::At)
}

fn digit(node: &Node<'_>, errors: &mut Errors) -> Body {
    let binding = Binding::of_node(node, [&["digit", "colon", "partial"], &[]], "digit", errors);
    let references = binding.required("digit", "<&a &b &c &d &e &f &g>").and_then(|property| {
        let references = value::references(property)?;
        let len = references.len();
        if !STROKES.iter().any(|names| len == names.len() || len == names.len() + 1) {
            let message = format!("a digit takes 7, 14 or 16 references, but this has {len}");
            let help = "list every segment from a on, and then the point if there is one";
            errors.push(Error::new(property.value_site(), message).help(help));
        }
        Ok(references)
    });
    Body::NodeDigit {
        references: errors.ok(references).unwrap_or_default(),
        colon: binding.optional("colon", value::reference, errors),
        partial: binding.optional("partial", value::flag, errors).is_some(),
    }
}

/// An element whose members are in one property.
fn listed(node: &Node<'_>, kind: Kind, errors: &mut Errors) -> Body {
    let noun = kind.noun();
    let property =
        Binding::of_node(node, [&[noun], &[]], noun, errors).required(noun, "<&label …>");
    let members =
        property.and_then(|list| filled(kind, value::references(list)?, list.value_site()));
    Body::Group { kind, members: errors.ok(members).unwrap_or_default(), minus: None }
}

/// An element with a child for each member.
fn parent(id: NodeId, kind: Kind, tree: &Tree<'_>, errors: &mut Errors) -> Body {
    let (node, noun) = (tree.node(id), kind.noun());
    let own: &[_] = if kind == Kind::Number { &["minus"] } else { &[] };
    let minus = Binding::of_node(node, [own, &[noun]], noun, errors).optional(
        "minus",
        value::reference,
        errors,
    );
    let enabled = |child: &&Node<'_>| {
        !matches!(is_disabled(child.properties.get("status").copied()), Ok(true))
    };
    let children = tree.children(id).map(|child| tree.node(child)).filter(enabled).collect();
    let children =
        members_are_children(node, kind).and_then(|()| filled(kind, children, node.name.site));
    let children = errors.ok(children).unwrap_or_default();
    let member = |child: &Node<'_>| -> Option<Reference> {
        let what = if kind == Kind::Number { "child of a number" } else { "step" };
        let property =
            Binding::of_node(child, [&[noun], &[]], what, errors).required(noun, "<&label>");
        errors.ok(property.and_then(value::reference))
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
