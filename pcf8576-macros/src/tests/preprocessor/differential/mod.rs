//! Random files, read by this crate and by the tools that Zephyr's build uses.
//!
//! `cargo test -p pcf8576-macros -- --ignored` runs these.

mod blob;
mod overlay;
mod soup;

use std::{
    io::Write,
    process::{Command, Output, Stdio},
};

use super::read;
use crate::{
    lex::{Kind, Token, lex, unescape},
    merge::merge,
    site::Site,
    syntax::parse,
};

const CASES: u64 = 1000;

#[test]
#[ignore = "needs cpp"]
fn macros_expand_as_in_cpp() {
    let (mut alike, mut refused) = (0, 0);
    for seed in 0..CASES {
        let text = soup::soup(&mut Dice(seed));
        let theirs = cpp(&text);
        let ours = read(&text, |tokens, _| Vec::from_iter(tokens.iter().map(unspaced)));
        if theirs.status.success() {
            let mut tokens = lex(str::from_utf8(&theirs.stdout).unwrap(), |_, _| Site::whole());
            for token in &mut tokens {
                if let Kind::Text(text) = &mut token.kind {
                    *text = unescape(text).into();
                }
            }
            assert_eq!(ours, Ok(tokens.iter().map(unspaced).collect()), "seed {seed}:\n{text}");
            alike += 1;
        } else {
            assert!(ours.is_err(), "seed {seed}, which cpp refuses:\n{text}");
            refused += 1;
        }
    }
    assert!(alike > CASES / 2 && refused > 0, "{alike} alike, {refused} refused");
}

/// In a string that `#` makes, GCC keeps the space before a macro that expands to nothing, and we do
/// not. No string that a layout reads has a space. The overlays below compare ordinary spacing.
fn unspaced(token: &Token) -> String {
    token.to_string().replace(' ', "")
}

#[test]
#[ignore = "needs cpp, and dtc from the device-tree-compiler package"]
fn overlays_give_the_tree_that_dtc_gives() {
    let mut alike = 0;
    for seed in 0..CASES {
        let text = overlay::overlay(&mut Dice(seed));
        let expanded = cpp(&text);
        let compiled = run("dtc", &["-q", "-I", "dts", "-O", "dtb"], &expanded.stdout);
        // Chance has made a signed overflow, a division by zero or a reference to a deleted node.
        if !expanded.stderr.is_empty() || !compiled.status.success() {
            continue;
        }
        let theirs = blob::decode(&compiled.stdout);
        let ours = read(&text, |tokens, diagnostics| {
            let statements = parse(tokens, diagnostics);
            blob::encode(&merge(&statements, diagnostics), &theirs)
        });
        assert_eq!(ours.as_ref(), Ok(&theirs), "seed {seed}:\n{text}");
        alike += 1;
    }
    assert!(alike > CASES / 2, "the tools took only {alike} overlays");
}

/// With the options of Zephyr's build.
fn cpp(text: &str) -> Output {
    let options = "-x assembler-with-cpp -nostdinc -undef -D__DTS__ -P";
    run("cpp", &options.split(' ').collect::<Vec<_>>(), text.as_bytes())
}

fn run(program: &str, arguments: &[&str], input: &[u8]) -> Output {
    let mut command = Command::new(program);
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap_or_else(|error| panic!("no `{program}`: {error}"));
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap()
}

/// SplitMix64, so that a seed names the same file for ever.
struct Dice(u64);

impl Dice {
    fn below(&mut self, end: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ (mixed >> 31)) % end as u64) as usize
    }

    /// One of the words in a list.
    fn pick<'a>(&mut self, list: &'a str) -> &'a str {
        let words: Vec<_> = list.split_whitespace().collect();
        words[self.below(words.len())]
    }

    /// Up to `most` of what `piece` makes, with `joint` between them.
    fn some(&mut self, most: usize, joint: &str, piece: impl Fn(&mut Self) -> String) -> String {
        let count = self.below(most + 1);
        (0..count).map(|_| piece(self)).collect::<Vec<_>>().join(joint)
    }
}
