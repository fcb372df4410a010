//! What a reference may name, in each place where one can stand.

use super::symbols::Symbols;
use crate::{
    error::{Error, Errors},
    limit,
    lower::{Body, Item, part_name},
    model::{Member, Shape, Wire},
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
    wires: usize,
    errors: &'a mut Errors,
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
    pub fn new(items: &'a [Item], symbols: &'a Symbols<'a>, errors: &'a mut Errors) -> Self {
        let mut elements = 0;
        let count = |item: &Item| {
            let before = elements;
            elements += usize::from(item.body.is_element());
            before
        };
        let (shapes, element_index) =
            (items.iter().map(|_| None).collect(), items.iter().map(count).collect());
        Self { items, shapes, element_index, symbols, wires: 0, errors }
    }

    /// A part of a digit's node.
    pub fn segment(&mut self, to: &Reference) -> Option<Wire> {
        if to.part.is_some() {
            return self.refuse(to, "a part of a digit", "a digit takes segments");
        }
        self.wire(to, "a digit")
    }

    /// One electrode. `user` is what takes it, such as "a sign".
    pub fn wire(&mut self, to: &Reference, user: &str) -> Option<Wire> {
        let Some(part) = &to.part else {
            let index = self.symbols.find(to, is_electrode, self.errors)?;
            return match self.items[index].body {
                Body::Segment(value) | Body::Cell(value) => Some(Wire { value, site: to.site() }),
                _ => self.refuse(to, self.noun(index), &format!("{user} takes segments")),
            };
        };
        let whole = Reference { target: to.target.clone(), part: None };
        let index = self.digit_item(&whole, "`.`")?;
        let name = self.errors.ok(part_name(part))?;
        let Some(Shape::Digit(digit)) = &self.shapes[index] else { return None };
        let found = digit.parts().find(|(part, _)| *part == name);
        if found.is_none() && digit.sound {
            self.errors.push(Error::new(part.site, format!("digit `{whole}` has no `{name}`")));
        }
        found.map(|(_, wire)| Wire { value: wire.value, site: to.site() })
    }

    /// An electrode or a sign.
    pub fn member(&mut self, to: &Reference, user: &str) -> Option<Member> {
        let name = Name { value: to.to_string(), site: to.site() };
        if to.part.is_some() {
            return Some(Member { label: None, name, wires: vec![self.wire(to, user)?] });
        }
        let index = self.symbols.find(to, is_member, self.errors)?;
        let item = &self.items[index];
        let own;
        let wires = match (&item.body, &self.shapes[index]) {
            (Body::Segment(value), _) => {
                own = [Wire { value: *value, site: name.site }];
                own.as_slice()
            }
            (_, Some(Shape::Sign(wires))) => wires,
            _ => {
                return self.refuse(
                    to,
                    self.noun(index),
                    &format!("{user} takes segments and signs"),
                );
            }
        };
        self.wires += wires.len();
        limit::WIRES.check(self.wires, name.site).map_err(|error| self.errors.stop(error)).ok()?;
        let label = if to.is_path() { item.labels.first() } else { Some(&to.target) };
        Some(Member { label: label.map(|label| label.value.clone()), name, wires: wires.to_vec() })
    }

    /// A member of a choice. One that is wrong has no label, which tells that the enum is unknown.
    pub fn alternative(&mut self, to: &Reference) -> Member {
        let member = self.member(to, "a choice");
        if member.as_ref().is_some_and(|member| member.label.is_none()) {
            let error =
                Error::new(to.site(), format!("`{to}` has no label to name a variant after"));
            self.errors.push(error.help("declare a sign of it, and name that"));
        }
        member.unwrap_or(Member { label: None, name: to.target.clone(), wires: Vec::new() })
    }

    /// A digit of a number, as an index into the layout's elements.
    pub fn digit(&mut self, to: &Reference) -> Option<Sited<usize>> {
        let index = self.digit_item(to, "a number")?;
        Some(Sited { value: self.element_index[index], site: to.site() })
    }

    pub fn digit_item(&mut self, to: &Reference, user: &str) -> Option<usize> {
        let index = self.symbols.find(to, is_digit, self.errors)?;
        let noun = match to.part {
            _ if !is_digit(&self.items[index].body) => self.noun(index),
            Some(_) => "a part of a digit",
            None => return Some(index),
        };
        let error = Error::new(to.site(), format!("`{to}` is {noun}, but {user} takes digits"));
        self.errors.push(match user {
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
        self.errors.push(Error::new(to.site(), format!("`{to}` is {found}, but {wanted}")));
        None
    }
}
