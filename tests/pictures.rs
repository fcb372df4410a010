//! Keeps the manual's pictures current. To redraw them:
//!
//! ```text
//! REDRAW=1 cargo test --test pictures
//! ```

use std::path::Path;
use std::{env, fs};

use pcf8576::{Digit, Glyph};
use pcf8576_sim::Glass;

pcf8576::lcd_layout! {
    struct Gauge;

    #include <module/gdc0689_pcf8576.lcd>
}

pcf8576::lcd_layout! {
    /// A digit of each kind, with a point and a colon on the first.
    struct Specimen;

    chip pcf8576 {
        S0  = seven.a      seven.b     seven.c      seven.d;
        S1  = seven.e      seven.f     seven.g      seven.dp;
        S2  = seven.colon  _           fourteen.a   fourteen.b;
        S3  = fourteen.c   fourteen.d  fourteen.e   fourteen.f;
        S4  = fourteen.g1  fourteen.g2 fourteen.h   fourteen.i;
        S5  = fourteen.j   fourteen.k  fourteen.l   fourteen.m;
        S6  = sixteen.a1   sixteen.a2  sixteen.b    sixteen.c;
        S7  = sixteen.d1   sixteen.d2  sixteen.e    sixteen.f;
        S8  = sixteen.g1   sixteen.g2  sixteen.h    sixteen.i;
        S9  = sixteen.j    sixteen.k   sixteen.l    sixteen.m;
    }
    text word = <&seven>;
}

/// A digit of the specimen: its name, and its accessor.
type Kind = (&'static str, fn(&mut Specimen) -> Digit<'_>);

const SEVEN: Kind = ("seven", Specimen::seven);
const FOURTEEN: Kind = ("fourteen", Specimen::fourteen);
const SIXTEEN: Kind = ("sixteen", Specimen::sixteen);

/// One digit under a caption, unless `draw` says that it cannot be drawn.
fn tile((name, digit): Kind, caption: &str, draw: impl Fn(Digit<'_>) -> bool) -> Option<String> {
    let mut frame = Specimen::BLANK;
    draw(digit(&mut frame)).then(|| captioned(&frame, name, caption))
}

fn captioned(frame: &Specimen, element: &str, caption: &str) -> String {
    Glass::of(frame).only(&[element]).with_label(element, caption).svg()
}

/// Each group starts a row, and has `columns` tiles to a row.
fn sheet(groups: &[Vec<String>], columns: usize) -> String {
    const WIDTH: usize = 70;
    const HEIGHT: usize = 96;
    let (mut tiles, mut y) = (String::new(), 0);
    for group in groups {
        for row in group.chunks(columns) {
            for (x, tile) in (0..).step_by(WIDTH).zip(row) {
                tiles += &format!("<g transform=\"translate({x} {y})\">\n{tile}</g>\n");
            }
            y += HEIGHT;
        }
        y += HEIGHT / 6;
    }
    let (width, height) = (columns * WIDTH, y - HEIGHT / 6);
    let size = format!(r#"width="{width}" height="{height}" viewBox="0 0 {width} {height}""#);
    format!("<svg xmlns=\"http://www.w3.org/2000/svg\" {size}>\n{tiles}</svg>\n")
}

fn font(kind: Kind) -> String {
    let characters = ('!'..='~').chain(['°', 'µ']);
    let tiles = characters.filter_map(|c| tile(kind, &c.to_string(), |mut d| d.set_char(c)));
    sheet(&[tiles.collect()], 12)
}

fn assert_current(name: &str, svg: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/pictures").join(name);
    if env::var_os("REDRAW").is_some() {
        fs::write(&path, svg).unwrap();
    }
    assert!(
        fs::read_to_string(&path).is_ok_and(|stored| stored == svg),
        "docs/pictures/{name} is stale: run `REDRAW=1 cargo test --test pictures`, and look at it"
    );
}

#[test]
fn the_readmes_glass() {
    let mut frame = Gauge::BLANK;
    frame.top().set_time([12, 45]);
    frame.bottom().set(101.325);
    frame.unit().set(GaugeUnit::Kpa);
    frame.battery().set(4);
    frame.signal().set(3);

    // This glass's table calls its units S1 to S9, and only its drawing has their symbols.
    let symbols = [
        ("mv", "mV"),
        ("nm", "N·m"),
        ("microstrain", "µε"),
        ("kpa", "kPa"),
        ("mpa", "MPa"),
        ("celsius", "°C"),
    ];
    let shown = ["top", "signal", "battery", "bottom", "unit"];
    let labels = shown.map(|name| (name, "")).into_iter().chain(symbols);
    let glass =
        labels.fold(Glass::of(&frame), |glass, (name, label)| glass.with_label(name, label));
    assert_current("readme.svg", &glass.only(&shown).svg());
}

#[test]
fn the_fonts() {
    assert_current("font-7.svg", &font(SEVEN));
    assert_current("font-14.svg", &font(FOURTEEN));
    assert_current("font-16.svg", &font(SIXTEEN));
}

#[test]
fn the_stand_ins() {
    let stand_in = |character: char| {
        let (mut frame, text) = (Specimen::BLANK, character.to_string());
        let is_stand_in = !frame.word().set_text(&text) && frame.word().lenient().set_text(&text);
        is_stand_in.then(|| captioned(&frame, "word", &text))
    };
    let tiles = ('!'..='~').chain(['µ']).filter_map(stand_in);
    assert_current("stand-ins.svg", &sheet(&[tiles.collect()], 14));
}

#[test]
fn the_segment_names() {
    use Glyph as G;
    let glyph = |name: &str| match name {
        "a" => G::A,
        "a1" => G::A1,
        "a2" => G::A2,
        "b" => G::B,
        "c" => G::C,
        "d" => G::D,
        "d1" => G::D1,
        "d2" => G::D2,
        "e" => G::E,
        "f" => G::F,
        "g" => G::G,
        "g1" => G::G1,
        "g2" => G::G2,
        "h" => G::H,
        "i" => G::I,
        "j" => G::J,
        "k" => G::K,
        "l" => G::L,
        "m" => G::M,
        "dp" => G::DP,
        "colon" => G::COLON,
        _ => panic!("no segment `{name}`"),
    };
    let groups = [
        (SEVEN, "a b c d e f g dp colon"),
        (FOURTEEN, "a b c d e f g1 g2 h i j k l m"),
        (SIXTEEN, "a1 a2 b c d1 d2 e f g1 g2 h i j k l m"),
    ]
    .map(|(kind, names)| {
        let alone = |name| tile(kind, name, |mut digit| digit.set_glyph(glyph(name))).unwrap();
        names.split(' ').map(alone).collect()
    });
    assert_current("segment-names.svg", &sheet(&groups, 16));
}
