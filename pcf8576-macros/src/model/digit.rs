//! A digit, and the names of its pieces.

use pcf8576_core::__private::DigitKind;

use super::{Place, Segment, SegmentRef};
use crate::site::Site;

/// The strokes of each kind of digit, in reference order.
pub const STROKES: [&[&str]; 3] =
    [DigitKind::Seven.strokes(), DigitKind::Fourteen.strokes(), DigitKind::Sixteen.strokes()];
pub const POINT: &str = "dp";
pub const COLON: &str = "colon";
pub const COLON_DOTS: [&str; 2] = [COLON, "colon2"];

/// Whether a piece is the point or a dot of the colon, and so no stroke.
pub fn is_mark(piece: &str) -> bool {
    piece == POINT || COLON_DOTS.contains(&piece)
}

#[derive(Clone)]
pub struct Digit {
    /// One for each name of one of the `STROKES`.
    pub strokes: Vec<Option<SegmentRef>>,
    pub point: Option<SegmentRef>,
    /// None, one, or two if the dots are wired apart. One of two may be the point as well.
    pub colon: Vec<SegmentRef>,
    pub partial: bool,
    /// Its form, which a message needs to say how to mend it.
    pub in_table: bool,
}

impl Digit {
    pub fn kind(&self) -> DigitKind {
        let fits = |kind: &DigitKind| kind.strokes().len() == self.strokes.len();
        DigitKind::ALL.into_iter().find(fits).unwrap_or(DigitKind::Seven)
    }

    pub fn named_strokes(&self) -> impl Iterator<Item = (&'static str, Option<SegmentRef>)> {
        self.kind().strokes().iter().copied().zip(self.strokes.iter().copied())
    }

    /// The strokes that it has, and then its marks.
    pub fn pieces(&self) -> impl Iterator<Item = (&'static str, SegmentRef)> {
        let all = self.named_strokes().chain([(POINT, self.point)]);
        let colon = COLON_DOTS.into_iter().zip(self.colon.iter().copied());
        all.filter_map(|(name, segment)| Some((name, segment?))).chain(colon)
    }

    /// Gives each piece that it lacks a segment whose place is unknown. This is for a digit whose
    /// mistake has been reported and may have cost it any piece, so that no gap is reported too.
    pub fn excuse_gaps(&mut self, segments: &mut Vec<Segment>, site: Site) {
        let mut unknown = || {
            let (name, labels) = (String::new(), Vec::new());
            segments.push(Segment { name, labels, site, place: Place::Unknown });
            SegmentRef { value: segments.len() - 1, site }
        };
        for piece in self.strokes.iter_mut().chain([&mut self.point]) {
            piece.get_or_insert_with(&mut unknown);
        }
        self.colon.resize_with(COLON_DOTS.len(), unknown);
    }
}
