fn draw(mut number: pcf8576::Number<'_>) {
    number.right_aligned().set(5);
    number.centered().set_time([9, 5]);
    number.lenient().set_hex(5);
    number.with_font(|_| None).set_glyphs([pcf8576::Glyph::G]);
}

fn main() {}
