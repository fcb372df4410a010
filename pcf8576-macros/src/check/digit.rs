//! Digits that would draw the wrong shape.

use std::collections::HashMap;

use super::repeat::repeats;
use crate::{
    diagnostic::{Diagnostics, Error, list},
    model::{COLON, Digit, Element, Layout, POINT, Place, SegmentRef, Shape},
};

pub fn check(layout: &Layout, diagnostics: &mut Diagnostics) {
    // The first digit that has each segment, and as which part.
    let mut owners: HashMap<usize, (usize, &str, SegmentRef)> = HashMap::new();
    for (index, element) in layout.elements.iter().enumerate() {
        let Shape::Digit(digit) = &element.shape else { continue };
        let wired = || digit.parts().filter(|(_, segment)| !is_unwired(layout, *segment));
        let is_whole = is_whole(layout, element, digit, diagnostics);
        for (_, first, second) in repeats(wired().map(|part| (part.1.value, part))) {
            // A half digit both lacks and ties, and one `partial` mends both.
            if is_whole || [POINT, COLON].contains(&second.0) {
                tie(element, digit, first, second, diagnostics);
            }
        }
        for (part, segment) in wired() {
            let &mut (owner, first_part, first) =
                owners.entry(segment.value).or_insert((index, part, segment));
            // A clock's colons often share an electrode.
            if owner != index && (part, first_part) != (COLON, COLON) {
                let (name, other) = (element.name(), layout.elements[owner].name());
                let message =
                    format!("`{name}.{part}` and `{other}.{first_part}` are one electrode");
                let error = Error::new(segment.site, message)
                    .help("two digits cannot share one: each would garble the other");
                diagnostics.collide(error, first.site, format!("`{other}` takes it here"));
            }
        }
    }
}

fn is_unwired(layout: &Layout, segment: SegmentRef) -> bool {
    layout.segments[segment.value].place == Place::Unwired
}

fn unless_partial(element: &Element, digit: &Digit, mend: &str) -> String {
    match digit.in_table {
        true => format!("{mend}; or if the glass is made so, add `partial {};`", element.name()),
        false => format!("{mend}; or if the glass is made so, add `partial;` to the digit's node"),
    }
}

/// Says whether it has all the strokes that it should.
fn is_whole(
    layout: &Layout,
    element: &Element,
    digit: &Digit,
    diagnostics: &mut Diagnostics,
) -> bool {
    if digit.partial {
        return true;
    }
    let name = element.name();
    for (part, segment) in
        digit.parts().filter(|&(part, segment)| part != POINT && is_unwired(layout, segment))
    {
        let error =
            Error::new(segment.site, format!("`{name}.{part}` is on `<0 40>`, which is not wired"));
        diagnostics.push(error.help(unless_partial(element, digit, "name its segment")));
    }
    let missing: Vec<_> = digit
        .named_strokes()
        .filter(|(_, segment)| segment.is_none())
        .map(|(part, _)| part)
        .collect();
    if digit.sound && !missing.is_empty() {
        let error =
            Error::new(element.site, format!("digit `{name}` lacks {}", list(&missing, "and")));
        diagnostics.push(error.help(unless_partial(element, digit, "add what is missing")));
    }
    missing.is_empty()
}

/// Two parts of one digit on one electrode.
fn tie(
    element: &Element,
    digit: &Digit,
    (first_part, first): (&str, SegmentRef),
    (part, segment): (&str, SegmentRef),
    diagnostics: &mut Diagnostics,
) {
    let name = element.name();
    let help = match part {
        POINT | COLON => format!("`{part}` must light alone: leave it out of the digit"),
        _ if digit.partial => return,
        _ => unless_partial(element, digit, "correct one"),
    };
    let error = Error::new(
        segment.site,
        format!("`{name}.{part}` and `{name}.{first_part}` are one electrode"),
    );
    diagnostics.collide(
        error.help(help),
        first.site,
        format!("`{name}.{first_part}` takes it here"),
    );
}
