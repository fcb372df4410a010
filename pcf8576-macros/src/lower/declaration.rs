//! What lowering hands on: a layout whose references are still names.

use crate::{
    merge::NodeId,
    model::{Chip, Digit, Segment},
    site::{Name, Site},
    syntax::{Kind, Reference},
};

#[derive(Default)]
pub struct Declarations {
    pub chips: Vec<Chip>,
    pub segments: Vec<Segment>,
    pub items: Vec<Item>,
    /// The digits that `partial` statements name.
    pub partial: Vec<Name>,
}

/// Anything that a reference can name.
pub struct Item {
    pub labels: Vec<Name>,
    pub docs: Vec<String>,
    pub site: Site,
    pub node: Option<NodeId>,
    pub body: Body,
}

pub enum Body {
    /// An index into `Declarations::segments`.
    Segment(usize),
    /// A segment that is a sign too.
    Cell(usize),
    TableDigit(Digit),
    NodeDigit {
        references: Vec<Reference>,
        colon: Option<Reference>,
        partial: bool,
    },
    Group {
        kind: Kind,
        members: Vec<Reference>,
        minus: Option<Reference>,
    },
    Disabled,
    /// A node that is no part of the picture.
    Other,
}

impl Body {
    pub fn is_element(&self) -> bool {
        !matches!(self, Self::Segment(_) | Self::Disabled | Self::Other)
    }
}
