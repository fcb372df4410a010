//! Macros that call, quote and join one another at random. The result is no devicetree.

use super::Dice;

/// Each macro's name, the ways to write its parameters, and how many arguments suit them all.
const MACROS: [(&str, &str, usize); 7] = [
    ("A", "", 0),
    ("B", "", 0),
    ("N", "()", 0),
    ("F", "(x)", 1),
    ("AF", "(x) (...) (x,...)", 1),
    ("G", "(x,y)", 2),
    ("V", "(...) (x,...) (x,y...) (x,y,...)", 2),
];

pub fn soup(dice: &mut Dice) -> String {
    let mut text = String::new();
    for (name, choices, _) in MACROS {
        let parameters = if choices.is_empty() { "" } else { dice.pick(choices) };
        let mut names = parameters.replace(",...", ",__VA_ARGS__").replace("(...", "(__VA_ARGS__");
        names = names.replace(['(', ')', ',', '.'], " ");
        text += &format!("#define {name}{parameters} {}\n", body(dice, &names));
    }
    // The `;` keeps a line that ends in a macro's name from taking the next line's parentheses.
    text + &dice.some(4, "", |dice| format!("; {} ;\n", phrase(dice, "", 3)))
}

fn body(dice: &mut Dice, parameters: &str) -> String {
    let operands = format!("A F G a 1 {parameters} {parameters}");
    dice.some(4, " ", |dice| match dice.below(20) {
        0..3 => format!("{} ## {}", dice.pick(&operands), dice.pick(&operands)),
        3..5 if !parameters.trim().is_empty() => format!("#{}", dice.pick(parameters)),
        5 if parameters.contains("__VA_ARGS__") => "a , ## __VA_ARGS__ ;".into(),
        6 if parameters.contains("__VA_ARGS__") => {
            format!("__VA_OPT__({})", phrase(dice, parameters, 1))
        }
        7 => dice.pick("( ) , F(").into(),
        _ => phrase(dice, parameters, 2),
    })
}

fn phrase(dice: &mut Dice, parameters: &str, depth: usize) -> String {
    let atoms = format!(r#"A B F G V N a b 1 - "s" "\n" 'c' {}"#, parameters.repeat(4));
    dice.some(2, " ", |dice| match dice.below(if depth == 0 { 1 } else { 7 }) {
        0..3 => dice.pick(&atoms).into(),
        3 => format!("({})", phrase(dice, parameters, depth - 1)),
        _ => {
            let (name, _, count) = MACROS[dice.below(MACROS.len())];
            let count = count + usize::from(name == "V" && dice.below(2) == 0);
            let arguments: Vec<_> =
                (0..count).map(|_| phrase(dice, parameters, depth - 1)).collect();
            format!("{name}({})", arguments.join(", "))
        }
    })
}
