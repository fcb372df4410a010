//! What a reference may name, in each place where one can stand.

use super::symbols::Symbols;
use crate::{
    diagnostic::{Diagnostics, Error},
    limit,
    lower::{Body, Item, part_name},
    model::{Member, SegmentRef, Shape},
    site::{Name, Sited},
    syntax::{Kind, Reference},
};

pub struct Resolver<'a> {
    pub items: &'a [Item],
    /// One for each item, filled as elements are resolved.
    pub shapes: Vec<Option<Shape>>,
    /// For each item, how many elements come before it.
    element_index: Vec<usize>,
    symbols: &'a Symbols<'a>,
    /// Large signs in many choices would multiply.
    segments: usize,
    diagnostics: &'a mut Diagnostics,
}

fn is_electrode(body: &Body) -> bool {
    matches!(body, Body::Segment(_) | Body::Cell(_))
}

fn is_digit(body: &Body) -> bool {
    matches!(body, Body::TableDigit(_) | Body::NodeDigit { .. })
}

fn is_member(body: &Body) -> bool {
    is_electrode(body) || matches!(body, Body::Group { kind: Kind::Sign, .. })
}

impl<'a> Resolver<'a> {
    pub fn new(
        items: &'a [Item],
        symbols: &'a Symbols<'a>,
        diagnostics: &'a mut Diagnostics,
    ) -> Self {
        let mut elements = 0;
        let count = |item: &Item| {
            let before = elements;
            elements += usize::from(item.body.is_element());
            before
        };
        let (shapes, element_index) =
            (items.iter().map(|_| None).collect(), items.iter().map(count).collect());
        Self { items, shapes, element_index, symbols, segments: 0, diagnostics }
    }

    /// A part of a digit's node.
    pub fn piece(&mut self, to: &Reference) -> Option<SegmentRef> {
        if to.part.is_some() {
            return self.refuse(to, "a part of a digit", "a digit takes segments");
        }
        self.segment(to, "a digit")
    }

    /// One electrode. `user` is what takes it, such as "a sign".
    pub fn segment(&mut self, to: &Reference, user: &str) -> Option<SegmentRef> {
        let Some(part) = &to.part else {
            let index = self.symbols.find(to, is_electrode, self.diagnostics)?;
            return match self.items[index].body {
                Body::Segment(value) | Body::Cell(value) => {
                    Some(SegmentRef { value, site: to.site() })
                }
                _ => self.refuse(to, self.noun(index), &format!("{user} takes segments")),
            };
        };
        let whole = Reference { target: to.target.clone(), part: None };
        let index = self.digit_item(&whole, "`.`")?;
        let name = self.diagnostics.ok(part_name(part))?;
        let Some(Shape::Digit(digit)) = &self.shapes[index] else { return None };
        let found = digit.parts().find(|(part, _)| *part == name);
        if found.is_none() && digit.sound {
            self.diagnostics
                .push(Error::new(part.site, format!("digit `{whole}` has no `{name}`")));
        }
        found.map(|(_, segment)| SegmentRef { value: segment.value, site: to.site() })
    }

    /// An electrode or a sign.
    pub fn member(&mut self, to: &Reference, user: &str) -> Option<Member> {
        let name = Name { value: to.to_string(), site: to.site() };
        if to.part.is_some() {
            return Some(Member { label: None, name, segments: vec![self.segment(to, user)?] });
        }
        let index = self.symbols.find(to, is_member, self.diagnostics)?;
        let item = &self.items[index];
        let own;
        let segments = match (&item.body, &self.shapes[index]) {
            (Body::Segment(value), _) => {
                own = [SegmentRef { value: *value, site: name.site }];
                own.as_slice()
            }
            (_, Some(Shape::Sign(segments))) => segments,
            _ => {
                return self.refuse(
                    to,
                    self.noun(index),
                    &format!("{user} takes segments and signs"),
                );
            }
        };
        self.segments += segments.len();
        limit::WIRES
            .check(self.segments, name.site)
            .map_err(|error| self.diagnostics.stop(error))
            .ok()?;
        let label = if to.is_path() { item.labels.first() } else { Some(&to.target) };
        Some(Member {
            label: label.map(|label| label.value.clone()),
            name,
            segments: segments.to_vec(),
        })
    }

    /// A member of a choice. One that is wrong has no label, which tells that the enum is unknown.
    pub fn alternative(&mut self, to: &Reference) -> Member {
        let member = self.member(to, "a choice");
        if member.as_ref().is_some_and(|member| member.label.is_none()) {
            let error =
                Error::new(to.site(), format!("`{to}` has no label to name a variant after"));
            self.diagnostics.push(error.help("declare a sign of it, and name that"));
        }
        member.unwrap_or(Member { label: None, name: to.target.clone(), segments: Vec::new() })
    }

    /// A digit of a number, as an index into the layout's elements.
    pub fn digit(&mut self, to: &Reference) -> Option<Sited<usize>> {
        let index = self.digit_item(to, "a number")?;
        Some(Sited { value: self.element_index[index], site: to.site() })
    }

    pub fn digit_item(&mut self, to: &Reference, user: &str) -> Option<usize> {
        let index = self.symbols.find(to, is_digit, self.diagnostics)?;
        let noun = match to.part {
            _ if !is_digit(&self.items[index].body) => self.noun(index),
            Some(_) => "a part of a digit",
            None => return Some(index),
        };
        let error = Error::new(to.site(), format!("`{to}` is {noun}, but {user} takes digits"));
        self.diagnostics.push(match user {
            "a number" if to.part.is_none() && is_member(&self.items[index].body) => {
                error.help(format!("if it is the number's minus, give it as `minus = <&{to}>`"))
            }
            _ => error,
        });
        None
    }

    fn noun(&self, index: usize) -> &'static str {
        match self.items[index].body {
            Body::Segment(_) | Body::Cell(_) => "a segment",
            Body::TableDigit(_) | Body::NodeDigit { .. } => "a digit",
            Body::Group { kind: Kind::Sign, .. } => "a sign",
            Body::Group { kind: Kind::Bar, .. } => "a bar",
            Body::Group { kind: Kind::Choice, .. } => "a choice",
            Body::Group { kind: Kind::Number, .. } => "a number",
            Body::Disabled | Body::Other => "no part of the picture",
        }
    }

    fn refuse<T>(&mut self, to: &Reference, found: &str, wanted: &str) -> Option<T> {
        self.diagnostics.push(Error::new(to.site(), format!("`{to}` is {found}, but {wanted}")));
        None
    }
}
