//! Random overlays: segments made and amended by macros, under conditions, with any arithmetic.

use super::Dice;

const SEGMENTS: usize = 6;
const PRELUDE: &str = r#"/dts-v1/;
#define CAT_(a, b) a##b
#define CAT(a, b) CAT_(a, b)
#define QUOTE_(...) #__VA_ARGS__
#define QUOTE(...) QUOTE_(__VA_ARGS__)
#define TWICE(x) x * 2
#define FIRST(x, ...) x
#define LOW(x) ((x) & 0xffffffff)
#define SEGMENT(n, ...) seg_##n: s##n { \
    segment = <__VA_ARGS__>; #size-cells = <0x##n>; };
#define AMEND(n, what) &CAT(seg_, n) { what };
"#;

pub fn overlay(dice: &mut Dice) -> String {
    let mut text = format!("{PRELUDE}#define REV {}\n/ {{ glass: lcd {{\n", dice.below(3));
    for n in 0..SEGMENTS {
        let omit = if dice.below(4) == 0 { "/omit-if-no-ref/" } else { "" };
        text += &format!("{omit} SEGMENT({n}, {} {})\n", cell(dice), cell(dice));
    }
    text + "}; };\n" + &dice.some(8, "\n", |dice| statement(dice, 2)) + "\n"
}

fn statement(dice: &mut Dice, depth: usize) -> String {
    let n = dice.below(SEGMENTS);
    match dice.below(if depth == 0 { 13 } else { 20 }) {
        0..3 => format!("AMEND({n}, {})", property(dice).replace(", ", " ; other = ")),
        3 => "AMEND(REV,\n#ifdef X\n x = <1>;\n#endif\n line = <__LINE__>;)".into(),
        4 => format!("&{{/lcd/s{n}}} {{ {} }};", property(dice)),
        5 => format!("/ {{ lcd {{ s{n} {{ {} }}; }}; }};", property(dice)),
        6 => format!(
            "&glass {{ {} CAT(n, __COUNTER__) {{ {} }}; }};",
            property(dice),
            property(dice)
        ),
        7 => format!("&seg_{n} {{ /delete-property/ {}; }};", dice.pick("segment sign other")),
        8 => format!("/omit-if-no-ref/ &seg_{n};"),
        9 if n == 5 => "/delete-node/ &seg_5;".into(),
        9 | 10 => format!("#undef REV\n#define REV {n}"),
        11 | 12 => format!("#undef X\n#define X {}", dice.pick("1 REV (REV-2) 0U")),
        _ => {
            let [first, second, third] = [(); 3].map(|()| statement(dice, depth - 1));
            let start = match dice.below(4) {
                0 => format!("{} {}", dice.pick("#ifdef #ifndef"), dice.pick("X REV __DTS__ Y")),
                _ => format!("#if {}", expression(dice, 3, true)),
            };
            let other = expression(dice, 2, true);
            format!("{start}\n{first}\n#elif {other}\n{second}\n#else\n{third}\n#endif")
        }
    }
}

fn property(dice: &mut Dice) -> String {
    let n = dice.below(SEGMENTS);
    match dice.below(7) {
        0 => format!("sign = <&seg_{n} {}>;", cell(dice)),
        1 => format!("path = &CAT(seg_, {n});"),
        2 => format!("label = QUOTE(a REV  {});", dice.pick(r#"b-c "q\n" TWICE(3) 'x'"#)),
        3 => format!("label = \"{}\";", dice.some(4, "", |dice| dice.pick(ESCAPES).into())),
        4 => format!("segment = /bits/ 32 <{}>, <{}>;", cell(dice), cell(dice)),
        _ => format!("segment = <{} {}>;", cell(dice), cell(dice)),
    }
}

const ESCAPES: &str = r#"a Z \a \b \t \n \v \f \r \\ \" \' \0 \7 \33 \101 \x9 \x1b"#;

fn cell(dice: &mut Dice) -> String {
    match dice.below(4) {
        0 => dice.below(40).to_string(),
        1 if dice.below(4) == 0 => dice.pick(r"'\xff' '\200'").into(),
        1 => format!("(({}) >> 32)", expression(dice, 3, false)),
        _ => format!("LOW({})", expression(dice, 3, false)),
    }
}

fn expression(dice: &mut Dice, depth: usize, in_condition: bool) -> String {
    let choice = dice.below(if depth == 0 { 4 } else { 16 });
    let mut operands = [const { String::new() }; 3];
    if choice >= 4 {
        operands = [(); 3].map(|()| expression(dice, depth - 1, in_condition));
    }
    let [a, b, c] = operands;
    match choice {
        0 if in_condition => dice.pick("defined(X) defined(REV) X Y __DTS__ __ASSEMBLER__").into(),
        0 | 1 => dice.pick("0 1 2 7 -1 -7 REV 0x1F 100").into(),
        2 => dice.pick("0U 3U 5UL 9LL 0xFFFFFFFF 0xFFFFFFFFFFFFFFFE").into(),
        3 => format!("'{}'", dice.pick(ESCAPES)),
        4 => format!("{} {a}", dice.pick("- ~ !")),
        5 => format!("({a} ? {b} : {c})"),
        6 => format!("(({a}) {} {})", dice.pick("<< >>"), dice.pick("0 1 4U 31")),
        7 | 8 => format!("({a}) {} (({b}) | 1)", dice.pick("/ %")),
        9 => format!("TWICE({a})"),
        10 => format!("FIRST(({a}), {b})"),
        _ => format!("{a} {} {b}", dice.pick("+ - * & | ^ && || == != < > <= >=")),
    }
}
