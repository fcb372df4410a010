//! A layout with its references resolved. Both forms of the language lower to this.

use std::{
    collections::{BTreeMap, HashSet},
    fmt,
};

use pcf8576_core::{__private as runtime, Bias, DriveMode, Part};

use crate::{
    name,
    site::{Name, Site, Sited},
};

pub struct Layout {
    /// At least one.
    pub chips: Vec<Chip>,
    pub segments: Vec<Segment>,
    /// In the order of declaration.
    pub elements: Vec<Element>,
}

/// A setting that was left out has the chip's own site.
pub struct Chip {
    pub part: Part,
    pub address: Sited<u8>,
    pub sub_address: Sited<u8>,
    pub mode: Sited<DriveMode>,
    pub bias: Sited<Bias>,
    pub power_saving: Sited<bool>,
    /// `false` if a setting is only a stand-in for one that was wrong.
    pub sound: bool,
}

/// A declared electrode.
pub struct Segment {
    /// What a message calls it.
    pub name: String,
    /// Those of its node. A cell's names belong to its signs.
    pub labels: Vec<String>,
    pub site: Site,
    pub place: Place,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    At(Electrode),
    /// `<0 40>`
    Unwired,
    /// Wrong, and reported already.
    Unknown,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Electrode {
    /// An index into `Layout::chips`.
    pub chip: usize,
    pub pin: u8,
    pub backplane: u8,
}

/// One use of a segment: an index into `Layout::segments`, and where it was named.
pub type SegmentRef = Sited<usize>;

pub struct Element {
    /// One accessor for each. Only a digit may have none.
    pub labels: Vec<Name>,
    pub docs: Vec<String>,
    pub site: Site,
    pub shape: Shape,
}

pub enum Shape {
    Sign(Vec<SegmentRef>),
    Bar(Vec<Member>),
    Choice(Vec<Member>),
    Digit(Digit),
    Number(Number),
}

/// A segment or a sign, as a bar's step, a choice's alternative or a number's minus.
pub struct Member {
    pub label: Option<String>,
    /// The reference as it was written.
    pub name: Name,
    pub segments: Vec<SegmentRef>,
}

#[derive(Clone)]
pub struct Digit {
    /// One for each name of one of the `STROKES`.
    pub strokes: Vec<Option<SegmentRef>>,
    pub point: Option<SegmentRef>,
    /// None, one, or two if the dots are wired apart.
    pub colon: Vec<SegmentRef>,
    pub partial: bool,
    /// Its form, which a message needs to say how to mend it.
    pub in_table: bool,
    /// `false` if a mistake that was reported already may be why it lacks a part.
    pub sound: bool,
}

pub struct Number {
    /// Indices into `Layout::elements`, left to right.
    pub digits: Vec<Sited<usize>>,
    pub minus: Option<Member>,
    /// The glass is upside down. `digits` are still in the order of upright glass.
    pub rotated: bool,
}

/// The strokes of each kind of digit, in reference order.
pub const STROKES: [&[&str]; 3] = [
    &["a", "b", "c", "d", "e", "f", "g"],
    &["a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m"],
    &["a1", "a2", "b", "c", "d1", "d2", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m"],
];
pub const POINT: &str = "dp";
pub const COLON: &str = "colon";
pub const COLON_DOTS: [&str; 2] = [COLON, "colon2"];

impl Layout {
    pub fn electrode(&self, segment: SegmentRef) -> Option<Electrode> {
        self.segments[segment.value].electrode()
    }

    /// Each accessor's name and element. Of two labels that clash, the first has the accessor.
    pub fn accessors(&self) -> BTreeMap<String, &Element> {
        let accessors = self.elements.iter().flat_map(|element| {
            element.labels.iter().map(move |label| (name::accessor(&label.value), element))
        });
        accessors.rev().collect()
    }

    /// The choices that give an enum, each with its members unless a mistake leaves those unknown.
    pub fn enums(&self) -> impl Iterator<Item = (&Element, Option<&[Member]>)> {
        let mut names = HashSet::new();
        self.elements.iter().filter_map(move |element| {
            let Shape::Choice(members) = &element.shape else { return None };
            let labels = members.iter().flat_map(|member| &member.label);
            let variants: HashSet<_> = labels.map(|label| name::variant(label)).collect();
            let are_known = !members.is_empty() && variants.len() == members.len();
            let is_first = names.insert(name::camel_case(&element.labels.first()?.value));
            is_first.then_some((element, are_known.then_some(members.as_slice())))
        })
    }

    pub fn digits<'a>(&'a self, number: &'a Number) -> impl Iterator<Item = &'a Digit> {
        number.digits.iter().filter_map(|digit| match &self.elements[digit.value].shape {
            Shape::Digit(digit) => Some(digit),
            _ => None,
        })
    }
}

impl Chip {
    /// As the driver sees it, but with no share of the frame yet.
    pub fn runtime(&self) -> runtime::Run {
        runtime::Run {
            address: self.address.value,
            sub_address: self.sub_address.value,
            pins: self.part.pins(),
            mode: self.mode.value,
            bias: self.bias.value,
            power_saving: self.power_saving.value,
            first_pin: 0,
            offset: 0,
            len: 0,
        }
    }

    pub fn backplanes(&self) -> u8 {
        self.mode.value.backplanes()
    }
}

pub fn mode_name(mode: DriveMode) -> String {
    if mode == DriveMode::Static { "static".into() } else { format!("1:{}", mode.backplanes()) }
}

/// As `lcd-bias` spells it.
pub fn bias_name(bias: Bias) -> &'static str {
    if bias == Bias::Half { "1_2" } else { "1_3" }
}

impl Segment {
    pub fn electrode(&self) -> Option<Electrode> {
        if let Place::At(electrode) = self.place { Some(electrode) } else { None }
    }
}

impl fmt::Display for Electrode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "S{}/BP{}", self.pin, self.backplane)
    }
}

impl Element {
    /// What a message calls it.
    pub fn name(&self) -> &str {
        self.labels.first().map_or("(no label)", |label| &label.value)
    }
}

impl Digit {
    /// An index into `STROKES`.
    pub fn kind(&self) -> usize {
        STROKES.iter().position(|names| names.len() == self.strokes.len()).unwrap_or(0)
    }

    pub fn named_strokes(&self) -> impl Iterator<Item = (&'static str, Option<SegmentRef>)> {
        STROKES[self.kind()].iter().copied().zip(self.strokes.iter().copied())
    }

    /// Its strokes, point and colon.
    pub fn parts(&self) -> impl Iterator<Item = (&'static str, SegmentRef)> {
        let all = self.named_strokes().chain([(POINT, self.point)]);
        let colon = COLON_DOTS.into_iter().zip(self.colon.iter().copied());
        all.filter_map(|(name, segment)| Some((name, segment?))).chain(colon)
    }
}
