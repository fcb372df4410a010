//! Whatever is wrong with a layout, rustc adds no error of its own to the macro's: neither for the
//! generated code, nor for the code that uses it.

use std::collections::BTreeMap;

use crate::scratch::Scratch;

const TABLE: &str = "chip pcf8576 { reg = < 0x38 > ;
    S0 = d1 . d d1 . e d1 . g d1 . f ; S1 = d1 . dp d1 . c d1 . b d1 . a ;
    S2 = neg kg lb d1 . colon ; S3 = half . b + half . c _ bat1 bat2 ; } partial half ;
    number reading = < & half & d1 > , minus = < & neg > , rotated ;
    bar level = < & bat1 & bat2 > ; choice unit = < & kg & lb > ; sign tick = < & d1 . colon > ;";

const NODES: &str = r#"lcd { compatible = "holtek,ht1621" ; backplane-mux = < 2 > ; } ;
    kg : s1 { segment = < 0 0 > ; } ; lb : s2 { segment = < 1 0 > ; } ;
    d1 : d { compatible = "lcd-digit" ; digit = < & kg & kg & kg & kg & kg & kg & lb > ; partial ; } ;
    reading : n { compatible = "lcd-number" ; first { number = < & d1 > ; } ; } ;
    level : b { compatible = "lcd-bar" ; first { bar = < & kg > ; } ; } ;
    unit : c { compatible = "lcd-choice" ; choice = < & kg & lb > ; } ;
    g { compatible = "lcd-sign" ; tick : t { sign = < & kg > ; } ; } ;"#;

/// No string has a space, so that each is one word.
const GLASS: &str = r#"glass g { table = "1,COM\n2,1A\n3,1B\n4,1C\n5,1D\n6,1E\n7,1F\n8,1G\n9,kg\n10,lb\n11,%" ;
    number reading = "1" ; bar level = "kg" ; choice unit = < & kg & lb > ; sign tick = "%" ; }
    chip pcf8576 { wire S0 to S9 = 2 to 9 , 11 , 10 ; wire BP0 = COM ; }"#;

/// To change one of these is to declare another element, which the program rightly misses.
const DECLARING: [&str; 8] =
    ["number", "bar", "choice", "sign", "reading", "level", "unit", "tick"];

const SLIPS: [&str; 14] =
    ["", "", "-", ";", "}", "{", "<", "&", "99", "kg", "Kg", "d1", "self", "\"text\""];

/// All on the line after the layout's, which tells their errors from the macro's.
const USES: &str = "impl Panel { fn draw(&mut self) -> bool { self.level().set(1); \
    self.unit().set(PanelUnit::Kg); self.tick().set(true); self.reading().set(1.5) } } \
    fn any<L: pcf8576::Layout>() {} fn all() { any::<Panel>(); Panel::default().draw(); }";

/// Each word of a layout in turn, with two of the slips in its place.
fn mutants(layout: &str) -> Vec<String> {
    let words: Vec<_> = layout.split_whitespace().collect();
    let free = (0..words.len()).filter(|&at| !DECLARING.contains(&words[at]));
    let mutant = |(at, slip): (usize, usize)| {
        [&words[..at], &[SLIPS[slip % SLIPS.len()]], &words[at + 1..]].concat().join(" ")
    };
    free.flat_map(|at| [(at, at), (at, at * 5 + 3)]).map(mutant).collect()
}

#[test]
#[ignore = "builds a crate"]
fn no_wrong_layout_has_a_follow_on_error() {
    let scratch = Scratch::new("follow-on", "2024");
    let layouts = [mutants(TABLE), mutants(NODES), mutants(GLASS)].concat();
    let mut library = String::new();
    for (index, layout) in layouts.iter().enumerate() {
        scratch.write(&format!("src/{index}.lcd"), layout);
        let call = format!("pcf8576::lcd_layout! {{ struct Panel;\n#include \"{index}.lcd\" }}");
        scratch.write(&format!("src/m{index}.rs"), &format!("{call}\n{USES}"));
        library += &format!("mod m{index};\n");
    }
    scratch.write("src/lib.rs", &library);
    let output = scratch.output(env!("CARGO"), &["check", "--message-format=short"]);

    // The macro's errors lie on the `#include`, and have no code such as `E0599`.
    let mut errors = BTreeMap::<usize, [Vec<&str>; 2]>::new();
    for line in str::from_utf8(&output.stderr).unwrap().lines().filter(|it| it.contains(": error"))
    {
        let (index, place) =
            line.strip_prefix("src/m").and_then(|it| it.split_once(".rs:")).expect(line);
        let is_ours = place.starts_with("2:") && place.contains(": error: ");
        errors.entry(index.parse().unwrap()).or_default()[usize::from(is_ours)].push(line);
    }
    // A slip that leaves a right layout may well take away a variant that the program names.
    errors.retain(|_, [others, ours]| {
        !ours.is_empty() || others.iter().any(|it| !it.contains(".rs:3:"))
    });
    assert!(errors.len() > layouts.len() * 3 / 4, "only {} layouts were wrong", errors.len());
    errors.retain(|_, [others, _]| !others.is_empty());
    let shown: Vec<_> = errors.iter().map(|(&index, errors)| (&layouts[index], errors)).collect();
    assert!(shown.is_empty(), "{shown:#?}");
}
