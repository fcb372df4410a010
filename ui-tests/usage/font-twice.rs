use pcf8576::{Glyph, Number};

type Font = fn(char) -> Option<Glyph>;

fn draw(mut number: Number<'_>, first: Font, second: Font) {
    number.with_font(|_| Some(Glyph::G)).with_font(second).set_text("E");
    number.with_font(first).with_font(second).set_text("E");
}

fn main() {}
