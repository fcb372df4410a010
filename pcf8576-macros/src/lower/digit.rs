//! Digits from the cells that name their parts.

use std::collections::BTreeMap;

use super::declaration::{Body, Item};
use crate::{
    error::{Error, Errors, nearest},
    model::{COLON, Digit, POINT, STROKES, Wire},
    site::Name,
    syntax::Role,
};

#[derive(Default)]
pub struct Digits(BTreeMap<String, Parts>);

struct Parts {
    /// Where it was first named.
    label: Name,
    docs: Vec<String>,
    wires: Vec<(&'static str, Wire)>,
    sound: bool,
}

impl Digits {
    /// `sound` is `false` for a cell of a row that is wrong as a whole.
    pub fn add(
        &mut self,
        role: &Role<'_>,
        part: &Name,
        segment: usize,
        sound: bool,
        errors: &mut Errors,
    ) {
        let parts = self.0.entry(role.label.value.clone()).or_insert_with(|| Parts {
            label: role.label.clone(),
            docs: Vec::new(),
            wires: Vec::new(),
            sound: true,
        });
        parts.docs.extend_from_slice(role.docs);
        let wire = Wire { value: segment, site: role.label.site.to(part.site) };
        let name = errors.ok(part_name(part));
        let earlier = name.and_then(|name| parts.get(name));
        match (name, earlier) {
            (Some(name), None) => parts.wires.push((name, wire)),
            (_, Some(first)) if sound => errors.collide(
                Error::new(wire.site, format!("`{role}` is in two cells"))
                    .help("each part of a digit has one electrode: is this another part or digit?"),
                first.site,
                "it is first given here",
            ),
            _ => {}
        }
        parts.sound &= sound && name.is_some() && earlier.is_none();
    }

    pub fn assemble(self, errors: &mut Errors) -> Vec<Item> {
        self.0.into_values().map(|parts| parts.assemble(errors)).collect()
    }
}

impl Parts {
    fn get(&self, name: &str) -> Option<Wire> {
        self.wires.iter().find(|(part, _)| *part == name).map(|&(_, wire)| wire)
    }

    fn assemble(mut self, errors: &mut Errors) -> Item {
        let strokes = || self.wires.iter().filter(|(name, _)| ![POINT, COLON].contains(name));
        // The kind with the fewest strays, and the simplest of those.
        let strays = |names: &'static [&str]| strokes().filter(|(name, _)| !names.contains(name));
        let names =
            STROKES.into_iter().min_by_key(|names| strays(names).count()).unwrap_or_default();
        for (name, wire) in strays(names) {
            let (digit, kind) = (&self.label.value, names.len());
            let bar = if matches!(&name[..1], "a" | "d") { &name[..1] } else { "g" };
            let message =
                format!("`{digit}` mixes `{name}` with the parts of a {kind}-segment digit");
            let help = format!(
                "a digit has `{bar}`, or `{bar}1` and `{bar}2`: 14 segments split `g` and add `h` to \
                 `m`; 16 also split `a` and `d`"
            );
            errors.push(Error::new(wire.site, message).help(help));
        }
        self.sound &= strays(names).next().is_none();
        let digit = Digit {
            strokes: names.iter().map(|name| self.get(name)).collect(),
            point: self.get(POINT),
            colon: self.get(COLON),
            partial: false,
            in_table: true,
            sound: self.sound,
        };
        let (site, body) = (self.label.site, Body::TableDigit(digit));
        Item { labels: vec![self.label], docs: self.docs, site, node: None, body }
    }
}

/// The name of a part that some kind of digit has.
pub fn part_name(Name { value: written, site }: &Name) -> Result<&'static str, Error> {
    let names = || STROKES.into_iter().flatten().copied().chain([POINT, COLON]);
    names().find(|name| name == written).ok_or_else(|| {
        let guess = match written.to_ascii_lowercase().as_str() {
            "p" | "dot" | "point" => Some(POINT),
            "col" => Some(COLON),
            lower => names().find(|name| *name == lower).or(nearest(lower, [COLON])),
        };
        Error::new(*site, format!("a digit has no part `{written}`")).suggest(guess).help(
            "the parts are `a` to `g`, `dp` and `colon`; 14 segments have `g1`, `g2` and `h` to `m`; \
             16 also have `a1`, `a2`, `d1` and `d2`",
        )
    })
}
