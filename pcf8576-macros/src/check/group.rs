//! Signs, bars, choices and numbers whose members get in each other's way.

use std::collections::HashSet;

use super::repeat::{repeats, twice};
use crate::{
    error::{Error, Errors},
    model::{Layout, Member, Number, Place, Shape, Wire},
};

pub fn check(layout: &Layout, errors: &mut Errors) {
    for element in &layout.elements {
        let name = element.name();
        match &element.shape {
            Shape::Sign(wires) => {
                for (segment, first, second) in
                    repeats(wires.iter().map(|wire| (wire.value, wire.site)))
                {
                    twice(&layout.segments[segment].name, "sign", name, first, second, errors);
                }
                wires.iter().for_each(|&wire| is_wired(layout, wire, errors));
            }
            Shape::Bar(steps) => {
                steps_are_apart(steps, name, errors);
                members_are_wired(layout, steps, errors);
            }
            Shape::Choice(members) => members_are_wired(layout, members, errors),
            Shape::Number(number) => {
                let digits = number.digits.iter().map(|digit| (digit.value, digit.site));
                for (digit, first, second) in repeats(digits) {
                    twice(layout.elements[digit].name(), "number", name, first, second, errors);
                }
                members_are_wired(layout, number.minus.as_slice(), errors);
                minus_is_apart(layout, number, errors);
            }
            Shape::Digit(_) => {}
        }
    }
}

fn is_wired(layout: &Layout, wire: Wire, errors: &mut Errors) {
    let segment = &layout.segments[wire.value];
    if segment.place == Place::Unwired {
        let error =
            Error::new(wire.site, format!("`{}` is on `<0 40>`, which is not wired", segment.name));
        errors.push(error.help("only a digit's point, or a gap in a `partial` digit, may be"));
    }
}

/// A sign's wires keep their own sites, so its mistake is not reported again for each user.
fn members_are_wired(layout: &Layout, members: &[Member], errors: &mut Errors) {
    for member in members {
        let own = member.wires.iter().filter(|wire| wire.site.order == member.name.site.order);
        own.for_each(|&wire| is_wired(layout, wire, errors));
    }
}

fn steps_are_apart(steps: &[Member], bar: &str, errors: &mut Errors) {
    let uses = steps
        .iter()
        .enumerate()
        .flat_map(|(at, step)| step.wires.iter().map(move |wire| (wire.value, at)));
    let mut overlaps: Vec<_> = repeats(uses).filter(|(_, first, second)| first != second).collect();
    overlaps.dedup_by_key(|&mut (.., second)| second);
    for (_, first, second) in overlaps {
        let (first, second) = (&steps[first].name, &steps[second].name);
        if first.value == second.value {
            twice(&first.value, "bar", bar, first.site, second.site, errors);
        } else {
            let message =
                format!("steps `{}` and `{}` share an electrode", second.value, first.value);
            let error =
                Error::new(second.site, message).help("each step of a bar must light alone");
            errors.collide(error, first.site, format!("`{}` has it first", first.value));
        }
    }
}

fn minus_is_apart(layout: &Layout, number: &Number, errors: &mut Errors) {
    let Some(Member { name, wires, .. }) = &number.minus else { return };
    let parts = layout.digits(number).flat_map(|digit| digit.parts());
    let taken: HashSet<_> = parts.filter_map(|(_, wire)| layout.electrode(wire)).collect();
    if wires.iter().filter_map(|&wire| layout.electrode(wire)).any(|at| taken.contains(&at)) {
        let error = Error::new(
            name.site,
            format!("the minus `{}` is part of one of this number's digits", name.value),
        );
        errors.push(error.help(
            "for the minus of a half digit, make its cell a sign such as `neg`, and name that; \
             a whole digit draws a minus by itself",
        ));
    }
}
