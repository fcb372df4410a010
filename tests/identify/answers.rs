//! Single answers, as people type them.

use crate::{cells, run};

#[test]
fn each_spelling_gives_its_cell() {
    for (typed, cell) in [
        ("1a", "d1.a"),
        ("1E", "d1.e"),
        ("1dp", "d1.dp"),
        ("d1.a", "d1.a"),
        ("D12 G1", "d12.g1"),
        ("  02-colon\r", "d2.colon"),
        ("Hours.B", "hours.b"),
        ("Low Battery", "low_battery"),
        ("km/h", "km_h"),
        ("6a + 6d+6e", "d6.a+d6.d+d6.e"),
        ("1dp+dot", "d1.dp+dot"),
    ] {
        assert_eq!(cells(&run("--simulate", typed).stdout), [cell], "{typed}");
    }
}

#[test]
fn a_repeated_or_unusable_name_is_asked_again() {
    let refusals: [(&[u8], &str); 13] = [
        (b"1A", "already a `d1.a` at S0/BP0"),
        (b"1a1", "already a `d1.a` at S0/BP0"),
        (b"Bell", "already a `bell` at S0/BP1"),
        (b"bell.a", "already a `bell` at S0/BP1"),
        (b"x+x", "already a `x` in this answer"),
        (b"1b+2b", "cannot share an electrode"),
        (b"1b+1dp", "cannot share an electrode"),
        (b"1dp+2dp", "cannot share an electrode"),
        (b"1z", "no part of a digit"),
        (b"7", "no part of a digit"),
        ("°C".as_bytes(), "spell it out"),
        (b"\xB0C", "spell it out"),
        (b"x+", "begins with a letter"),
    ];
    for (typed, complaint) in refusals {
        let outcome = run("--simulate", [b"1a\nbell\n", typed, b"\nok\n"].concat());
        assert!(outcome.stderr.contains(complaint), "{outcome:?}");
        assert_eq!(outcome.stderr.matches("[3/160] S0/BP2").count(), 2, "{outcome:?}");
        assert_eq!(cells(&outcome.stdout), ["d1.a", "bell", "ok"]);
    }
}

#[test]
fn stepping_back_frees_the_name_and_stops_at_the_start() {
    let outcome = run("--simulate", "<\n1a\n1b\n<\n<\n1b\n\n1a\n");
    assert!(outcome.stdout.contains("S0  = d1.b  _    d1.a  _;"), "{}", outcome.stdout);
}

#[test]
fn a_glass_that_never_lit_is_an_error() {
    for input in ["", "\n\n\n"] {
        let outcome = run("--simulate", input);
        assert!(!outcome.success && outcome.stdout.is_empty());
        assert!(outcome.stderr.contains("error: nothing lit"));
    }
}
