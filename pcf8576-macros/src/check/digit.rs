//! Digits that would draw the wrong shape.

use std::collections::HashMap;

use super::repeat::repeats;
use crate::{
    error::{Error, Errors, list},
    model::{COLON, Digit, Element, Layout, POINT, Place, Shape, Wire},
};

pub fn check(layout: &Layout, errors: &mut Errors) {
    // The first digit that has each segment, and as which part.
    let mut owners: HashMap<usize, (usize, &str, Wire)> = HashMap::new();
    for (index, element) in layout.elements.iter().enumerate() {
        let Shape::Digit(digit) = &element.shape else { continue };
        let wired = || digit.parts().filter(|(_, wire)| !is_unwired(layout, *wire));
        let is_whole = is_whole(layout, element, digit, errors);
        for (_, first, second) in repeats(wired().map(|part| (part.1.value, part))) {
            // A half digit both lacks and ties, and one `partial` mends both.
            if is_whole || [POINT, COLON].contains(&second.0) {
                tie(element, digit, first, second, errors);
            }
        }
        for (part, wire) in wired() {
            let &mut (owner, first_part, first) =
                owners.entry(wire.value).or_insert((index, part, wire));
            // A clock's colons often share an electrode.
            if owner != index && (part, first_part) != (COLON, COLON) {
                let (name, other) = (element.name(), layout.elements[owner].name());
                let message =
                    format!("`{name}.{part}` and `{other}.{first_part}` are one electrode");
                let error = Error::new(wire.site, message)
                    .help("two digits cannot share one: each would garble the other");
                errors.collide(error, first.site, format!("`{other}` takes it here"));
            }
        }
    }
}

fn is_unwired(layout: &Layout, wire: Wire) -> bool {
    layout.segments[wire.value].place == Place::Unwired
}

fn unless_partial(element: &Element, digit: &Digit, mend: &str) -> String {
    match digit.in_table {
        true => format!("{mend}; or if the glass is made so, add `partial {};`", element.name()),
        false => format!("{mend}; or if the glass is made so, add `partial;` to the digit's node"),
    }
}

/// Says whether it has all the strokes that it should.
fn is_whole(layout: &Layout, element: &Element, digit: &Digit, errors: &mut Errors) -> bool {
    if digit.partial {
        return true;
    }
    let name = element.name();
    for (part, wire) in
        digit.parts().filter(|&(part, wire)| part != POINT && is_unwired(layout, wire))
    {
        let error =
            Error::new(wire.site, format!("`{name}.{part}` is on `<0 40>`, which is not wired"));
        errors.push(error.help(unless_partial(element, digit, "name its segment")));
    }
    let missing: Vec<_> =
        digit.named_strokes().filter(|(_, wire)| wire.is_none()).map(|(part, _)| part).collect();
    if digit.sound && !missing.is_empty() {
        let error =
            Error::new(element.site, format!("digit `{name}` lacks {}", list(&missing, "and")));
        errors.push(error.help(unless_partial(element, digit, "add what is missing")));
    }
    missing.is_empty()
}

/// Two parts of one digit on one electrode.
fn tie(
    element: &Element,
    digit: &Digit,
    (first_part, first): (&str, Wire),
    (part, wire): (&str, Wire),
    errors: &mut Errors,
) {
    let name = element.name();
    let help = match part {
        POINT | COLON => format!("`{part}` must light alone: leave it out of the digit"),
        _ if digit.partial => return,
        _ => unless_partial(element, digit, "correct one"),
    };
    let error = Error::new(
        wire.site,
        format!("`{name}.{part}` and `{name}.{first_part}` are one electrode"),
    );
    errors.collide(error.help(help), first.site, format!("`{name}.{first_part}` takes it here"));
}
