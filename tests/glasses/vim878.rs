use pcf8576::Glyph;

use crate::assert_image;

pcf8576::lcd_layout! {
    struct Vim878;
    #include "vim878.lcd"
}

#[rustfmt::skip]
const PARTS: [(&str, Glyph); 15] = [
    ("a", Glyph::A), ("b", Glyph::B), ("c", Glyph::C), ("d", Glyph::D), ("e", Glyph::E),
    ("f", Glyph::F), ("g1", Glyph::G1), ("g2", Glyph::G2), ("h", Glyph::H), ("i", Glyph::I),
    ("j", Glyph::J), ("k", Glyph::K), ("l", Glyph::L), ("m", Glyph::M), ("dp", Glyph::DP),
];

/// The firmware has a font of its own, so each character is given by its lit parts.
#[track_caller]
fn assert_shapes(image: &str, shapes: [&str; 8]) {
    let part = |name| PARTS.iter().find(|(known, _)| *known == name).unwrap().1;
    let glyphs =
        shapes.map(|shape| shape.split_whitespace().map(part).fold(Glyph::BLANK, Glyph::union));
    assert_image(image, |glass: &mut Vim878| assert!(glass.main().set_glyphs(glyphs)));
}

#[test]
fn the_word_anything() {
    assert_shapes(
        "27 16 90 81 26 81 16 05 4e 86 18 46 10 00 00 00 00 20 86 46",
        [
            "a b c e f g1 g2",
            "b c e f h m",
            "h j l",
            "a i l",
            "b c e f g1 g2",
            "a d i l",
            "b c e f h m",
            "a c d e f g2",
        ],
    );
}

#[test]
fn numerals_0_to_7() {
    assert_shapes(
        "47 06 23 27 26 25 24 07 02 4e 4a 42 40 00 00 00 08 4c 00 2e",
        [
            "a b c d e f j k",
            "b c",
            "a b d e g1 g2",
            "a b c d g1 g2",
            "b c f g1 g2",
            "a c d f g1 g2",
            "c d e f g1 g2",
            "a b c f",
        ],
    );
}

#[test]
fn numerals_8_and_9_then_kmqrvw() {
    assert_shapes(
        "27 27 20 16 07 23 40 46 86 26 c6 8e 20 00 00 00 06 a6 42 4e",
        [
            "a b c d e f g1 g2",
            "a b c f g1 g2",
            "e f g1 j m",
            "b c e f h j",
            "a b c d e f m",
            "a b e f g1 g2 m",
            "e f j k",
            "b c e f k m",
        ],
    );
}

#[test]
fn letters_bdxz() {
    assert_shapes(
        "87 87 50 49 00 00 00 00 00 00 00 00 20 00 00 00 00 a0 18 58",
        ["a b c d g2 i l", "a b c d i l", "h j k m", "a j k dp", "", "", "", ""],
    );
}
