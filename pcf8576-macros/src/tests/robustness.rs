//! No input makes the macro panic or hang.

use proptest::{
    collection::vec,
    prelude::*,
    sample::{Index, select},
    test_runner::{Config, RngSeed},
};

use super::{exercise, run, run_file};

/// Right layouts that use all of the language. The fuzzer starts from them too.
const SEEDS: [&str; 5] = [
    include_str!("seeds/table.lcd"),
    include_str!("seeds/nodes.overlay"),
    include_str!("seeds/directives.overlay"),
    include_str!("seeds/glass.lcd"),
    include_str!("seeds/macros.overlay"),
];

/// Words, and each other character by itself.
fn pieces(text: &str) -> Vec<&str> {
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let chunks = text.as_bytes().chunk_by(|a, b| is_word(a) && is_word(b));
    chunks.map(|chunk| str::from_utf8(chunk).unwrap()).collect()
}

fn any_piece() -> impl Strategy<Value = &'static str> {
    select(SEEDS.into_iter().flat_map(pieces).collect::<Vec<_>>())
}

#[test]
fn the_seeds_are_right() {
    for seed in SEEDS {
        run_file(seed).unwrap();
        exercise(seed.as_bytes());
    }
    run(SEEDS[0], &[]).unwrap();
    run(SEEDS[1], &[]).unwrap();
}

proptest! {
    #![proptest_config(Config {
        cases: 400,
        rng_seed: RngSeed::Fixed(0x8576),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn mutated_layouts(
        seed in select(SEEDS.as_slice()),
        edits in vec((any::<Index>(), 0..4_usize, vec(any_piece(), 0..3)), 1..4),
    ) {
        let mut pieces = pieces(seed);
        for (at, removed, inserted) in edits {
            let at = at.index(pieces.len() - removed);
            pieces.splice(at..at + removed, inserted);
        }
        exercise(pieces.concat().as_bytes());
    }

    #[test]
    fn cut_layouts(seed in select(SEEDS.as_slice()), at in any::<Index>()) {
        exercise(&seed.as_bytes()[..at.index(seed.len())]);
    }

    #[test]
    fn shuffled_pieces(pieces in vec(any_piece(), 0..60)) {
        exercise(pieces.concat().as_bytes());
    }

    #[test]
    fn arbitrary_text(text in vec(any::<char>(), 0..80)) {
        exercise(String::from_iter(text).as_bytes());
    }

    #[test]
    fn arbitrary_bytes(bytes in vec(any::<u8>(), 0..80)) {
        exercise(&bytes);
    }
}
