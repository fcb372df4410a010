//! What lenient text draws in place of a gap.

use super::{
    digit::Make,
    patch::{BLANK, DASH},
    typesetter::{OwnFont, START, Typesetter},
};
use crate::font::{self, glyph::Glyph};

#[inline(never)] // In the loop over a text, it would only run out of registers.
pub fn push_lenient(typesetter: &mut Typesetter<'_>, character: char) -> bool {
    if font::is_accent(character) {
        return true;
    }
    let character = point_for_comma(typesetter, character);
    let (mark, plain) = (font::mark(character), font::plain(character));
    let nearest = move |make: &Make| nearest_glyph(make, character, plain);
    if mark == Glyph::BLANK && start(typesetter, plain, nearest) == Start::OnTheMinus {
        return true;
    }
    let Some(digit) = typesetter.digit_for(mark) else { return false };
    let Some(make) = typesetter.lettering.make(digit) else { return false };
    let glyph = if mark == Glyph::BLANK { nearest(make) } else { mark };
    typesetter.pen.draw(digit, glyph)
        || mark != Glyph::BLANK && typesetter.pen.draw(digit, Glyph::DP)
}

pub fn push_lenient_with_font(typesetter: &mut Typesetter<'_>, character: char) -> bool {
    let Some(&OwnFont { glyph: own, .. }) = typesetter.font else { return false };
    // The plain character serves only if neither the user's font nor the digit's shape has this one.
    let next = typesetter.row.digits.get(typesetter.end.wrapping_sub(typesetter.scroll));
    let make = next.and_then(|digit| typesetter.lettering.make(digit));
    let plain = match own(character).is_some() || make.is_some_and(|make| make.has_own(character)) {
        true => character,
        false => font::plain(point_for_comma(typesetter, character)),
    };
    let Some(glyph) = own(plain) else { return push_lenient(typesetter, character) };
    if font::is_accent(character) || start(typesetter, plain, |_| glyph) == Start::OnTheMinus {
        return true;
    }
    let Some(digit) = typesetter.digit_for_glyph(glyph) else { return false };
    let pen = &mut typesetter.pen;
    pen.draw_all(digit, glyph.without(Glyph::COLON))
        & (!glyph.contains(Glyph::COLON)
            || pen.draw(digit, Glyph::COLON)
            || pen.draw(digit, Glyph::DP))
}

fn point_for_comma(typesetter: &Typesetter<'_>, character: char) -> char {
    if character == ',' && typesetter.lettering.comma_is_point { '.' } else { character }
}

/// The glyph that a shape gives the character, or else that of the plain one. It may be a stand-in.
fn nearest_glyph(make: &Make, character: char, plain: char) -> Glyph {
    make.font.lenient(make.glyph(if make.has_own(character) { character } else { plain }))
}

#[derive(PartialEq)]
enum Start {
    OnTheMinus,
    OnADigit,
}

/// The rules for a character that is the first to take a digit. A `-` goes to the minus electrode
/// instead, and any other passes over the half digits that cannot draw it.
fn start(typesetter: &mut Typesetter<'_>, plain: char, glyph: impl Fn(&Make) -> Glyph) -> Start {
    if typesetter.last != START {
        return Start::OnADigit;
    }
    if plain == '-'
        && let Some(minus) = typesetter.row.minus.take()
    {
        if typesetter.scroll == 0 {
            minus.put(typesetter.pen.ram, DASH, BLANK);
        }
        return Start::OnTheMinus;
    }
    let mut index = 0;
    while let Some(digit) = typesetter.row.digits.get(index)
        && let Some(make) = typesetter.lettering.make(digit)
        && make.is_half
        && !typesetter.pen.can_draw(digit, glyph(make))
    {
        index += 1;
    }
    typesetter.end = typesetter.end.max(index);
    Start::OnADigit
}
