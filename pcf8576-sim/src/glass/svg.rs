//! The glass as an SVG document: a block for each element, flowed into rows like words.

use super::element::{Digit, Element, Look};
use super::shape;

const GLASS: &str = "#c5d1b8";
const INK: &str = "#1b231c";
const CAPTION_INK: &str = "#56634f";
const UNLIT: &str = r#" opacity=".08""#;

// In user units, of which three make a pixel.
const MARGIN: i32 = 30;
const SPACING: i32 = 36;
const ROW_WIDTH: i32 = 1500;
const DIGIT_PITCH: i32 = 136;
const CAPTION_SIZE: i32 = 35;
const SIGN_SIZE: i32 = 45;

/// Markup, and the room that it takes from its origin.
struct Block {
    width: i32,
    height: i32,
    markup: String,
}

pub(super) fn draw(elements: &[&Element]) -> String {
    let Block { width, height, markup } = flow(elements.iter().copied().map(block), ROW_WIDTH);
    let (width, height) = (width + 2 * MARGIN, height + 2 * MARGIN);
    let size = format!(r#"width="{}" height="{}""#, width / 3, height / 3);
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {width} {height}">
<rect width="{width}" height="{height}" rx="18" fill="{GLASS}"/>
<g transform="translate({MARGIN} {MARGIN})" fill="{INK}" font-family="monospace">
{markup}</g>
</svg>
"#
    )
}

fn block(Element { label, look, .. }: &Element) -> Block {
    let body = match look {
        Look::Sign(lit) => return sign(label, *lit),
        Look::Choice(members) => flow(members.iter().map(|m| sign(&m.label, m.lit)), ROW_WIDTH),
        Look::Bar(steps) => bar(steps),
        Look::Digits { minus, digits } => row(*minus, digits),
    };
    let caption = text(label, CAPTION_SIZE, &format!(r#" fill="{CAPTION_INK}""#));
    let top = caption.height + 12;
    Block {
        width: body.width.max(caption.width),
        height: top + body.height,
        markup: caption.markup + &place(0, top, &body.markup),
    }
}

/// Left to right, with a new row after `limit`, or where the height changes.
fn flow(blocks: impl Iterator<Item = Block>, limit: i32) -> Block {
    let mut all = Block { width: 0, height: 0, markup: String::new() };
    let (mut x, mut y) = (0, 0);
    for Block { width, height, markup } in blocks {
        if x > 0 && (x + width > limit || (y + height - all.height).abs() > SPACING) {
            (x, y) = (0, all.height + SPACING);
        }
        all.markup += &place(x, y, &markup);
        all.width = all.width.max(x + width);
        all.height = all.height.max(y + height);
        x += width + SPACING;
    }
    all
}

fn row(minus: Option<bool>, digits: &[Digit]) -> Block {
    let mut markup = minus.map(|lit| path(&shape::minus(), lit)).unwrap_or_default();
    let mut x = if minus.is_some() { shape::WIDTH - 12 } else { 0 };
    for digit in digits {
        let mut parts = shape::digit(digit.segments);
        parts.retain(|(part, _)| digit.wired.contains(*part));
        let paths = [false, true].map(|lit| {
            let parts = parts.iter().filter(|(part, _)| digit.lit.contains(*part) == lit);
            path(&parts.map(|(_, outline)| outline.as_str()).collect::<String>(), lit)
        });
        markup += &place(x, 0, &paths.concat());
        x += DIGIT_PITCH;
    }
    // The shift makes room for the thickness of the outer segments, and for the slant.
    let markup = format!("<g transform=\"translate(24 10) skewX(-5)\">\n{markup}</g>\n");
    Block { width: x + 6, height: shape::HEIGHT + 20, markup }
}

fn bar(steps: &[bool]) -> Block {
    let (mut width, mut markup) = (0, String::new());
    for &lit in steps {
        markup += &path(&format!("M{width} 0h36v54h-36z"), lit);
        width += 45;
    }
    Block { width, height: 54, markup }
}

fn sign(label: &str, lit: bool) -> Block {
    // A word needs a little more ink than a segment, to stay legible.
    let faint = if lit { "" } else { r#" opacity=".16""# };
    text(label, SIGN_SIZE, &format!(r#" font-weight="bold"{faint}"#))
}

fn text(label: &str, size: i32, attributes: &str) -> Block {
    let markup = format!(r#"<text y="{}" font-size="{size}"{attributes}>"#, size * 4 / 5);
    // Monospace fonts are three fifths as wide as they are high.
    let width = label.chars().map(|_| size * 3 / 5).sum();
    Block { width, height: size, markup: markup + &escape(label) + "</text>\n" }
}

fn path(outline: &str, lit: bool) -> String {
    match outline {
        "" => String::new(),
        _ => format!("<path d=\"{outline}\"{}/>\n", if lit { "" } else { UNLIT }),
    }
}

fn place(x: i32, y: i32, markup: &str) -> String {
    match (x, y) {
        (0, 0) => markup.into(),
        _ => format!("<g transform=\"translate({x} {y})\">\n{markup}</g>\n"),
    }
}

/// XML has no way to write most control characters, U+FFFE or U+FFFF, so they become spaces.
fn escape(label: &str) -> String {
    let escaped = label.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    escaped.replace(|c: char| c.is_control() || matches!(c, '\u{FFFE}' | '\u{FFFF}'), " ")
}
