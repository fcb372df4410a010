//! From declarations to the model: every reference finds a thing of the right kind.

mod reference;
mod symbols;

use self::{reference::Resolver, symbols::Symbols};
use crate::{
    diagnostic::Diagnostics,
    lower::{Body, Declarations},
    merge::Tree,
    model::{Digit, Element, Layout, Number, STROKES, SegmentRef, Shape},
    site::Name,
    syntax::{Kind, Reference},
};

pub fn resolve(declared: Declarations, tree: &Tree<'_>, diagnostics: &mut Diagnostics) -> Layout {
    let items = &declared.items;
    let symbols = Symbols::new(items, tree, diagnostics);
    let mut resolver = Resolver::new(items, &symbols, diagnostics);
    // Signs name parts of digits, and the rest name digits and signs.
    let mut order: Vec<_> = (0..items.len()).collect();
    order.sort_by_key(|&index| match items[index].body {
        Body::Group { kind: Kind::Sign, .. } => 1,
        Body::Group { .. } => 2,
        _ => 0,
    });
    for index in order {
        resolver.shapes[index] = shape(index, &mut resolver);
    }
    for label in &declared.partial {
        mark_partial(label, &mut resolver);
    }
    let elements =
        items.iter().zip(resolver.shapes).enumerate().filter_map(|(index, (item, shape))| {
            let labels = item.labels.iter().filter(|label| symbols.owns(index, &label.value));
            let (labels, docs) = (labels.cloned().collect(), item.docs.clone());
            Some(Element { labels, docs, site: item.site, shape: shape? })
        });
    Layout { elements: elements.collect(), chips: declared.chips, segments: declared.segments }
}

fn shape(index: usize, resolver: &mut Resolver<'_>) -> Option<Shape> {
    let item = &resolver.items[index];
    Some(match &item.body {
        Body::Segment(_) | Body::Disabled | Body::Other => return None,
        Body::Cell(segment) => Shape::Sign(vec![SegmentRef { value: *segment, site: item.site }]),
        Body::TableDigit(digit) => Shape::Digit(digit.clone()),
        Body::NodeDigit { references, colon, partial } => {
            Shape::Digit(digit(references, colon.as_ref(), *partial, resolver))
        }
        Body::Group { kind, members, minus } => {
            let members = members.iter();
            match kind {
                Kind::Sign => {
                    Shape::Sign(members.filter_map(|to| resolver.segment(to, "a sign")).collect())
                }
                Kind::Bar => {
                    Shape::Bar(members.filter_map(|to| resolver.member(to, "a bar")).collect())
                }
                Kind::Choice => Shape::Choice(members.map(|to| resolver.alternative(to)).collect()),
                Kind::Number => Shape::Number(Number {
                    digits: members.filter_map(|to| resolver.digit(to)).collect(),
                    minus: minus.as_ref().and_then(|to| resolver.member(to, "a minus")),
                    rotated: false,
                }),
            }
        }
    })
}

fn digit(
    references: &[Reference],
    colon: Option<&Reference>,
    partial: bool,
    resolver: &mut Resolver<'_>,
) -> Digit {
    let mut strokes: Vec<_> = references.iter().map(|to| resolver.piece(to)).collect();
    // A wrong count has been reported, and then any kind will do.
    let len = STROKES.iter().map(|names| names.len()).rfind(|&len| len <= strokes.len());
    let sound =
        len.is_some_and(|len| strokes.len() <= len + 1) && strokes.iter().all(Option::is_some);
    let len = len.unwrap_or(STROKES[0].len());
    let point = strokes.get(len).copied().flatten().filter(|_| sound);
    strokes.resize(len, None);
    Digit {
        strokes,
        point,
        colon: colon.and_then(|to| resolver.piece(to)).into_iter().collect(),
        partial,
        in_table: false,
        sound,
    }
}

fn mark_partial(label: &Name, resolver: &mut Resolver<'_>) {
    let found = resolver.digit_item(&Reference { target: label.clone(), part: None }, "`partial`");
    if let Some(Some(Shape::Digit(digit))) = found.map(|index| &mut resolver.shapes[index]) {
        digit.partial = true;
    }
}
