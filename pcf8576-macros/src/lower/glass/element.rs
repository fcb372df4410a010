//! A glass's elements: its digits, its statements, and the signs that are left.

use std::collections::{BTreeMap, HashSet};

use super::{
    cells::{CellId, Cells, Use, is_label},
    digit, inside,
    lettering::Lettering,
    row::{Position, Row},
    sign,
    spelling::Spelling,
};
use crate::{
    diagnostic::{Diagnostics, Error, list},
    lower::{Body, Group, Item, Link, group, value},
    model::{Digit, Member, SegmentRef},
    site::{Name, Sited, Source},
    syntax::{Element, Kind, Reference, Value},
};

/// What the rest of the layout says about the glass's cells and digits.
pub struct Context<'a> {
    pub sources: &'a [Source],
    pub spellings: &'a [Spelling],
    pub letterings: &'a [Lettering],
    /// The labels that follow a `&` and that no statement declares.
    pub referenced: HashSet<String>,
    pub partial: HashSet<&'a str>,
}

/// What follows a statement's `=`.
enum Members {
    References,
    /// Each name of a sign's or a bar's string, with its cells.
    Cells(Vec<(Name, Vec<CellId>)>),
    Row(Row),
}

/// The digits and their labels. One that lies on open pins is `None`.
type Digits = Vec<(Name, Option<Digit>)>;

pub fn elements(
    statements: &[Element<'_>],
    mut cells: Cells<'_>,
    context: &Context<'_>,
    diagnostics: &mut Diagnostics,
) -> Vec<Item> {
    let is_referenced = |id, cells: &Cells<'_>| context.referenced.contains(&cells.name(id).value);
    let referenced: Vec<_> = cells.ids().filter(|&id| is_referenced(id, &cells)).collect();
    referenced.iter().for_each(|&id| cells.uses[id] = Use::Listed);
    let members: Vec<_> = statements
        .iter()
        .map(|it| diagnostics.ok(members(it, &mut cells, context.sources)))
        .collect();
    let found = digit::find(&mut cells, context.spellings, context.letterings);
    if let Err(error) = is_spelled_out(&cells, context.spellings, !found.is_empty()) {
        diagnostics.stop(error);
    }
    digit::check(&found, &context.partial, &mut cells, diagnostics);
    let numbers: Vec<_> = found.iter().map(|digit| digit.number).collect();
    let has_rows = statements.iter().any(|statement| statement.kind == Kind::Number);
    // A wrong statement may be meant for any of the cells that are left.
    let mut signs = match members.iter().all(Option::is_some) {
        true => sign::check(&cells, context.spellings, &numbers, has_rows, diagnostics),
        false => cells.free().filter(|&id| is_label(&cells.name(id).value)).collect(),
    };
    signs.extend(referenced);
    signs.sort_unstable();

    let digits = found.iter().map(|digit| digit.build(&cells)).collect();
    let mut builder = Builder { cells: &cells, digits, minuses: BTreeMap::new() };
    let groups =
        statements.iter().zip(members).map(|(it, members)| builder.group(it, members, diagnostics));
    let groups: Vec<_> = groups.collect();
    let digits =
        builder.digits.into_iter().map(|(label, it)| item(label, it.map(Body::TableDigit)));
    let signs = signs.into_iter().map(|id| {
        let name = cells.name(id);
        item(name.clone(), cells.segment(id, name.site).map(|segment| Body::Cell(segment.value)))
    });
    let mut items: Vec<_> = digits.chain(signs).chain(groups).collect();
    // A sign that drops out leaves its bar or its choice, which may then drop out as well.
    drop_open(&mut items);
    drop_open(&mut items);
    items
}

fn members(
    statement: &Element<'_>,
    cells: &mut Cells<'_>,
    sources: &[Source],
) -> Result<Members, Error> {
    let is_text = statement.members.values.iter().any(|it| matches!(it.value, Value::Text(_)));
    if !is_text || statement.kind == Kind::Choice {
        return Ok(Members::References);
    }
    let Sited { value: text, site } = value::text(&statement.members)?;
    let inside = inside(text, site, sources);
    let words = cells.words(text, |bytes| inside.map_or(site, |inside| inside.within(bytes)));
    let words = group::filled(statement.kind, words, site)?;
    if statement.kind == Kind::Number {
        let row = Row::new(&words, cells)?;
        group::filled(Kind::Number, row.digits.iter().collect(), site)?;
        return Ok(Members::Row(row));
    }
    let claims =
        words.into_iter().map(|word| cells.claim(&word, Use::Listed).map(|ids| (word, ids)));
    let claims: Vec<_> = claims.collect::<Result<_, _>>()?;
    match claims.iter().find(|(_, ids)| ids.len() > 1 && statement.kind == Kind::Bar) {
        Some((name, ids)) => Err(Error::new(
            name.site,
            format!("`{}` may mean any of {} cells", name.value, ids.len()),
        )
        .help("give each a name of its own in the table")),
        None => Ok(Members::Cells(claims)),
    }
}

/// Strokes in another spelling would be a heap of signs, and their rows would have no digits.
fn is_spelled_out(
    cells: &Cells<'_>,
    spellings: &[Spelling],
    has_digits: bool,
) -> Result<(), Error> {
    let is_unread = |name: &&Name| spellings.iter().all(|it| it.read(&name.value).is_none());
    let free: Vec<_> = cells.free().map(|id| cells.name(id)).filter(is_unread).collect();
    let Some((fitting, cell)) = Spelling::fitting(&free) else { return Ok(()) };
    let kept = spellings.iter().filter(|_| has_digits).chain([&fitting]);
    let kept: Vec<_> = kept.map(|spelling| format!("{:?}", spelling.as_str())).collect();
    let examples = list(spellings.iter().map(|spelling| spelling.write(1, "B")), "or");
    Err(Error::new(
        cell.site,
        format!("`{}` looks like a stroke, but is not spelled as {examples}", cell.value),
    )
    .help(format!("give the glass `spelling = {};`", kept.join(", "))))
}

/// With no body it lies on open pins.
fn item(label: Name, body: Option<Body>) -> Item {
    let (site, body) = (label.site, body.unwrap_or(Body::Disabled));
    Item { labels: vec![label], docs: Vec::new(), site, node: None, body }
}

/// Takes what lies on open pins out of the groups, and disables those that it leaves empty.
fn drop_open(items: &mut [Item]) {
    let open = items.iter().filter(|item| matches!(item.body, Body::Disabled));
    let open: HashSet<_> = open.map(|item| item.labels[0].value.clone()).collect();
    let is_open = |link: &mut Link| match link {
        Link::Named(to) => open.contains(&to.target.value),
        Link::Known(member) => member.segments.is_empty(),
    };
    for item in items {
        let Body::Group(Group { members, minus, .. }) = &mut item.body else { continue };
        minus.take_if(is_open);
        if members.extract_if(.., is_open).count() > 0 && members.is_empty() {
            item.body = Body::Disabled;
        }
    }
}

struct Builder<'a> {
    cells: &'a Cells<'a>,
    digits: Digits,
    /// The minus that a row has placed before each digit.
    minuses: BTreeMap<String, Sited<CellId>>,
}

impl Builder<'_> {
    /// `members` are `None` if they were wrong.
    fn group(
        &mut self,
        statement: &Element<'_>,
        members: Option<Members>,
        diagnostics: &mut Diagnostics,
    ) -> Item {
        let (links, minus, symbol) = match members {
            None => (Vec::new(), None, None),
            Some(Members::References) => return group::element(statement, diagnostics),
            Some(Members::Cells(claims)) => {
                let is_symbol = |name: &str| {
                    !name.chars().all(|c| c.is_ascii_alphanumeric() || "_ ".contains(c))
                };
                let symbol = claims
                    .iter()
                    .map(|(name, _)| Some(name.value.as_str()).filter(|it| is_symbol(it)));
                let links = claims.iter().map(|(name, ids)| self.link(name, ids)).collect();
                (
                    links,
                    None,
                    symbol.collect::<Option<String>>().filter(|_| statement.kind == Kind::Sign),
                )
            }
            Some(Members::Row(row)) => {
                let links =
                    row.digits.iter().filter_map(|it| diagnostics.ok(self.place(it))).collect();
                (links, self.minus(&row), None)
            }
        };
        let mut item = group::element_of(statement, links, minus, diagnostics);
        if let Body::Group(group) = &mut item.body {
            group.symbol = symbol;
        }
        item
    }

    fn link(&self, name: &Name, ids: &[CellId]) -> Link {
        let segments = ids.iter().filter_map(|&id| self.cells.segment(id, name.site)).collect();
        Link::Known(Member { label: None, name: name.clone(), segments })
    }

    /// A row's own minus, or the one that an earlier row has before the same digit.
    fn minus(&mut self, row: &Row) -> Option<Link> {
        let first = &row.digits[0].label.value;
        self.minuses.extend(row.minus.first().map(|&minus| (first.clone(), minus)));
        let &Sited { value: id, site } = self.minuses.get(first)?;
        Some(self.link(&Name { value: self.cells.name(id).value.clone(), site }, &[id]))
    }

    /// Gives a digit the marks that follow it in a row.
    fn place(&mut self, Position { label, half, point, colon }: &Position) -> Result<Link, Error> {
        let is_it = |(other, _): &(Name, _)| other.value == label.value;
        if half.is_some() && !self.digits.iter().any(is_it) {
            let strokes = [None, *half, *half, None, None, None, None];
            self.digits.push((label.clone(), digit::build(&strokes, self.cells)));
        }
        let Some(at) = self.digits.iter().position(is_it) else {
            let numbers = self.digits.iter().filter_map(|(label, _)| label.value.strip_prefix('d'));
            let help = match list(numbers, "and") {
                numbers if numbers.is_empty() => {
                    "no cell is spelled as a stroke: see `spelling`".into()
                }
                numbers => format!("its digits are {numbers}"),
            };
            let message = format!("the table has no digit {}", &label.value[1..]);
            return Err(Error::new(label.site, message).help(help));
        };
        if let (_, Some(digit)) = &mut self.digits[at] {
            let mut points: Vec<_> = digit.point.into_iter().collect();
            add_mark(&mut points, point, "point", self.cells)?;
            digit.point = points.pop();
            add_mark(&mut digit.colon, colon, "colon", self.cells)?;
        }
        Ok(Link::Named(Reference { target: label.clone(), piece: None }))
    }
}

/// A later row may repeat a digit's mark or leave it out, but not give it another.
fn add_mark(
    placed: &mut Vec<SegmentRef>,
    written: &[Sited<CellId>],
    noun: &str,
    cells: &Cells<'_>,
) -> Result<(), Error> {
    let segments: Vec<_> =
        written.iter().filter_map(|it| cells.segment(it.value, it.site)).collect();
    let values = |all: &[SegmentRef]| all.iter().map(|it| it.value).collect::<HashSet<_>>();
    if placed.is_empty() {
        *placed = segments;
    } else if !segments.is_empty() && values(placed) != values(&segments) {
        let name = &cells.name(written[0].value).value;
        let message = format!("`{name}` follows a digit that an earlier row gives another {noun}");
        return Err(Error::new(written[0].site, message).help("correct one of the rows"));
    }
    Ok(())
}
