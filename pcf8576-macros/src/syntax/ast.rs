//! A layout as it was written.

use std::fmt;

use super::glass::{Glass, Wire};
use crate::{
    lex::Token,
    site::{Name, Site, Sited},
};

pub enum Statement<'t> {
    /// `/ { … };`, or a bare node as the one entry of such a block.
    Root(Vec<Entry<'t>>),
    /// `&label { … };`, or with `omit`, `/omit-if-no-ref/ &label;`
    Amend {
        labels: Vec<Name>,
        target: Reference,
        omit: bool,
        entries: Vec<Entry<'t>>,
    },
    /// `/delete-node/ &label;`
    Delete(Reference),
    Chip(Table<'t>),
    Glass(Glass<'t>),
    Partial(Vec<Name>),
    /// `allow DP2;` names the subjects of warnings that are unwanted.
    Allow(Vec<Name>),
    Element(Element<'t>),
}

/// What stands between a node's braces.
pub enum Entry<'t> {
    Property(Property<'t>),
    Node(Node<'t>),
    DeleteProperty(Name),
    DeleteNode(Name),
    /// A call of a macro that is not defined, which might stand for anything.
    Call(Name),
}

pub struct Node<'t> {
    pub docs: &'t [String],
    pub labels: Vec<Name>,
    pub name: Name,
    /// `/omit-if-no-ref/` comes before it.
    pub omit: bool,
    pub entries: Vec<Entry<'t>>,
}

pub struct Property<'t> {
    pub name: Name,
    /// Separated by commas, as in `"a", <1>`. A flag has none.
    pub values: Vec<Sited<Value<'t>>>,
}

pub enum Value<'t> {
    Cells(Vec<Cell<'t>>),
    Text(&'t str),
    /// `&label` outside any `<…>`, which stands for the node's path.
    Path(Reference),
    /// Bytes, a macro and the like, which only board nodes have.
    Other(&'t [Token]),
}

pub enum Cell<'t> {
    Reference(Reference),
    Integer(Sited<&'t [Token]>),
}

/// `&label`, `&d1.dp` or `&{/path}`
#[derive(Clone)]
pub struct Reference {
    /// A label, a path from `/`, or a path from a label.
    pub target: Name,
    pub piece: Option<Name>,
}

/// `chip <part> { … }`
pub struct Table<'t> {
    pub part: Name,
    pub properties: Vec<Property<'t>>,
    pub lines: Vec<Line<'t>>,
    pub wires: Vec<Wire>,
    pub partial: Vec<Name>,
}

pub enum Line<'t> {
    Columns(Sited<Vec<Name>>),
    /// `S4 = x y z w;`. A cell with no roles is `_`.
    Row {
        name: Name,
        cells: Vec<Sited<Vec<Role<'t>>>>,
    },
}

/// One thing that a cell's electrode is: `heating`, or `d1.a`.
pub struct Role<'t> {
    pub docs: &'t [String],
    pub label: Name,
    pub piece: Option<Name>,
}

/// `bar battery = <…>;` and its like.
pub struct Element<'t> {
    pub docs: &'t [String],
    pub kind: Kind,
    /// Its name is the element's label.
    pub members: Property<'t>,
    pub options: Vec<Property<'t>>,
}

/// The elements that group others.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Sign,
    Bar,
    Choice,
    Number,
}

impl<'t> Statement<'t> {
    /// The signs, bars, choices and numbers that it declares without nodes.
    pub fn elements(&self) -> &[Element<'t>] {
        match self {
            Self::Element(element) => std::slice::from_ref(element),
            Self::Glass(glass) => &glass.elements,
            _ => &[],
        }
    }
}

impl<'t> Element<'t> {
    /// Its options and its members.
    pub fn properties(&self) -> impl Iterator<Item = &Property<'t>> {
        self.options.iter().chain([&self.members])
    }
}

impl Kind {
    pub fn noun(self) -> &'static str {
        match self {
            Self::Sign => "sign",
            Self::Bar => "bar",
            Self::Choice => "choice",
            Self::Number => "number",
        }
    }
}

impl Property<'_> {
    /// That of all its values, or of its name if it has none.
    pub fn value_site(&self) -> Site {
        match (self.values.first(), self.values.last()) {
            (Some(first), Some(last)) => first.site.to(last.site),
            _ => self.name.site,
        }
    }
}

impl Reference {
    pub fn is_path(&self) -> bool {
        self.target.value.contains('/')
    }

    pub fn site(&self) -> Site {
        self.piece.as_ref().map_or(self.target.site, |piece| self.target.site.to(piece.site))
    }
}

impl fmt::Display for Reference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.target.value)?;
        self.piece.iter().try_for_each(|piece| write!(f, ".{}", piece.value))
    }
}

impl fmt::Display for Role<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.label.value)?;
        self.piece.iter().try_for_each(|piece| write!(f, ".{}", piece.value))
    }
}
