//! Digits from the cells that name their parts.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::slip;
use crate::{
    diagnostic::{Diagnostics, Error, nearest},
    lower::declaration::{Body, Item},
    model::{COLON, Digit, POINT, STROKES, SegmentRef},
    site::{Name, Site, Sited},
    syntax::Role,
};

#[derive(Default)]
pub struct Digits(BTreeMap<String, Parts>);

struct Parts {
    /// Where it was first named.
    label: Name,
    docs: Vec<String>,
    segments: Vec<(&'static str, SegmentRef)>,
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
        diagnostics: &mut Diagnostics,
    ) {
        let parts = self.0.entry(role.label.value.clone()).or_insert_with(|| Parts {
            label: role.label.clone(),
            docs: Vec::new(),
            segments: Vec::new(),
            sound: true,
        });
        parts.docs.extend_from_slice(role.docs);
        let segment = SegmentRef { value: segment, site: role.label.site.to(part.site) };
        let name = diagnostics.ok(part_name(part));
        let earlier = name.and_then(|name| parts.get(name));
        match (name, earlier) {
            (Some(name), None) => parts.segments.push((name, segment)),
            (_, Some(first)) if sound => diagnostics.collide(
                Error::new(segment.site, format!("`{role}` is in two cells"))
                    .help("each part of a digit has one electrode: is this another part or digit?"),
                first.site,
                "it is first given here",
            ),
            _ => {}
        }
        parts.sound &= sound && name.is_some() && earlier.is_none();
    }

    /// `signs` are the cells that are no part of a digit, by their names in lower case.
    pub fn assemble(
        mut self,
        partial: &[Name],
        signs: &HashMap<String, Site>,
        diagnostics: &mut Diagnostics,
    ) -> Vec<Item> {
        let partial: HashSet<_> = partial.iter().map(|digit| digit.value.as_str()).collect();
        let mut excused = HashSet::new();
        for (name, parts) in self.0.iter().filter(|(name, _)| !partial.contains(name.as_str())) {
            let &[(part, segment)] = parts.segments.as_slice() else { continue };
            let lacking = self
                .0
                .iter()
                .filter(|(_, other)| other.segments.len() > 1 && other.get(part).is_none());
            let (part, lacking) =
                (Sited { value: part, site: segment.site }, lacking.map(|(name, _)| name.as_str()));
            if !diagnostics.is_full()
                && let Some((meant, error)) = slip::lone_part(name, part, lacking)
            {
                diagnostics.push(error);
                excused.extend([name.clone(), meant.to_owned()]);
            }
        }
        for (name, parts) in self.0.iter_mut().filter(|(name, _)| !partial.contains(name.as_str()))
        {
            let missing = parts.kind().iter().filter(|part| parts.get(part).is_none());
            let slips: Vec<_> =
                missing.filter_map(|part| slip::sign_for_part(name, part, signs)).collect();
            parts.sound &= slips.is_empty() && !excused.contains(name);
            slips.into_iter().for_each(|error| diagnostics.push(error));
        }
        self.0.into_values().map(|parts| parts.assemble(diagnostics)).collect()
    }
}

impl Parts {
    fn get(&self, name: &str) -> Option<SegmentRef> {
        self.segments.iter().find(|(part, _)| *part == name).map(|&(_, segment)| segment)
    }

    /// Its strokes that a kind of digit does not have.
    fn strays(&self, kind: &'static [&str]) -> impl Iterator<Item = &(&'static str, SegmentRef)> {
        self.segments
            .iter()
            .filter(|(name, _)| ![POINT, COLON].contains(name) && !kind.contains(name))
    }

    /// The kind with the fewest strays, and the simplest of those.
    fn kind(&self) -> &'static [&'static str] {
        STROKES.into_iter().min_by_key(|kind| self.strays(kind).count()).unwrap_or_default()
    }

    fn assemble(self, diagnostics: &mut Diagnostics) -> Item {
        let names = self.kind();
        for (name, segment) in self.strays(names) {
            let (digit, kind) = (&self.label.value, names.len());
            let bar = if matches!(&name[..1], "a" | "d") { &name[..1] } else { "g" };
            let message =
                format!("`{digit}` mixes `{name}` with the parts of a {kind}-segment digit");
            let help = format!(
                "a digit has `{bar}`, or `{bar}1` and `{bar}2`: 14 segments split `g` and add `h` to \
                 `m`; 16 also split `a` and `d`"
            );
            diagnostics.push(Error::new(segment.site, message).help(help));
        }
        let digit = Digit {
            strokes: names.iter().map(|name| self.get(name)).collect(),
            point: self.get(POINT),
            colon: self.get(COLON).into_iter().collect(),
            partial: false,
            in_table: true,
            sound: self.sound && self.strays(names).next().is_none(),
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
        let mut error = Error::new(*site, format!("a digit has no part `{written}`")).suggest(guess);
        if written.len() > 1 && written.chars().all(|stroke| ('a'..='g').contains(&stroke)) {
            error = error.help("join the parts of one electrode with `+`, as in `d1.b+d1.c`");
        }
        error.help(
            "the parts are `a` to `g`, `dp` and `colon`; 14 segments have `g1`, `g2` and `h` to `m`; \
             16 also have `a1`, `a2`, `d1` and `d2`",
        )
    })
}
