//! Signs, bars, choices and numbers whose members get in each other's way.

use std::collections::HashSet;

use super::repeat::{repeats, twice};
use crate::{
    diagnostic::{Diagnostics, Error},
    model::{Layout, Member, Number, Place, SegmentRef, Shape},
};

pub fn check(layout: &Layout, diagnostics: &mut Diagnostics) {
    for element in &layout.elements {
        let name = element.name();
        match &element.shape {
            Shape::Sign(segments) => {
                for (segment, first, second) in
                    repeats(segments.iter().map(|segment| (segment.value, segment.site)))
                {
                    twice(&layout.segments[segment].name, "sign", name, first, second, diagnostics);
                }
                segments.iter().for_each(|&segment| is_wired(layout, segment, diagnostics));
            }
            Shape::Bar(steps) => {
                steps_are_apart(steps, name, diagnostics);
                members_are_wired(layout, steps, diagnostics);
            }
            Shape::Choice(members) => members_are_wired(layout, members, diagnostics),
            Shape::Number(number) => {
                let digits = number.digits.iter().map(|digit| (digit.value, digit.site));
                for (digit, first, second) in repeats(digits) {
                    twice(
                        layout.elements[digit].name(),
                        "number",
                        name,
                        first,
                        second,
                        diagnostics,
                    );
                }
                members_are_wired(layout, number.minus.as_slice(), diagnostics);
                minus_is_apart(layout, number, diagnostics);
            }
            Shape::Digit(_) => {}
        }
    }
}

fn is_wired(layout: &Layout, segment: SegmentRef, diagnostics: &mut Diagnostics) {
    let segment = &layout.segments[segment.value];
    if segment.place == Place::Unwired {
        let error = Error::new(
            segment.site,
            format!("`{}` is on `<0 40>`, which is not wired", segment.name),
        );
        diagnostics.push(error.help("only a digit's point, or a gap in a `partial` digit, may be"));
    }
}

/// A sign's wires keep their own sites, so its mistake is not reported again for each user.
fn members_are_wired(layout: &Layout, members: &[Member], diagnostics: &mut Diagnostics) {
    for member in members {
        let own =
            member.segments.iter().filter(|segment| segment.site.order == member.name.site.order);
        own.for_each(|&segment| is_wired(layout, segment, diagnostics));
    }
}

fn steps_are_apart(steps: &[Member], bar: &str, diagnostics: &mut Diagnostics) {
    let uses = steps
        .iter()
        .enumerate()
        .flat_map(|(at, step)| step.segments.iter().map(move |segment| (segment.value, at)));
    let mut overlaps: Vec<_> = repeats(uses).filter(|(_, first, second)| first != second).collect();
    overlaps.dedup_by_key(|&mut (.., second)| second);
    for (_, first, second) in overlaps {
        let (first, second) = (&steps[first].name, &steps[second].name);
        if first.value == second.value {
            twice(&first.value, "bar", bar, first.site, second.site, diagnostics);
        } else {
            let message =
                format!("steps `{}` and `{}` share an electrode", second.value, first.value);
            let error =
                Error::new(second.site, message).help("each step of a bar must light alone");
            diagnostics.collide(error, first.site, format!("`{}` has it first", first.value));
        }
    }
}

fn minus_is_apart(layout: &Layout, number: &Number, diagnostics: &mut Diagnostics) {
    let Some(Member { name, segments, .. }) = &number.minus else { return };
    let parts = layout.digits(number).flat_map(|digit| digit.parts());
    let taken: HashSet<_> = parts.filter_map(|(_, segment)| layout.electrode(segment)).collect();
    if segments
        .iter()
        .filter_map(|&segment| layout.electrode(segment))
        .any(|at| taken.contains(&at))
    {
        let error = Error::new(
            name.site,
            format!("the minus `{}` is part of one of this number's digits", name.value),
        );
        diagnostics.push(error.help(
            "for the minus of a half digit, make its cell a sign such as `neg`, and name that; \
             a whole digit draws a minus by itself",
        ));
    }
}
