//! The command line.

use crate::run;

#[test]
fn help_names_every_flag_and_part() {
    let help = run("--help", "");
    assert!(help.success && help.stderr.is_empty());
    let flags = "--simulate --part --address --sub-address --mode --bias --power-saving";
    for word in flags.split(' ').chain(pcf8576::Part::ALL.iter().map(|part| part.name())) {
        assert!(help.stdout.contains(word), "{word}");
    }
}

#[test]
fn a_bad_command_line_says_what_would_do() {
    for (arguments, expected) in [
        ("", "give either a device"),
        ("--simulate no-such-device", "give either a device"),
        ("--simulate --part pcf8577", "the parts are pcf8576, pcf8576c"),
        ("--simulate --address 0x70", "the 8-bit form of address 0x38"),
        ("--simulate --address 0x38 --part pcf8566", "a PCF8566 is at address 0x3e or 0x3f"),
        ("--simulate --sub-address 8", "a sub-address is 0 to 7"),
        ("--simulate --mode 1:5", "the modes are static, 1:2, 1:3 and 1:4"),
        ("--simulate --bias 1/4", "the bias is 1/3 or 1/2"),
        ("--simulate --power-saving --part pcf8576d", "a PCF8576D has no power-saving mode"),
        ("--simulate --mode", "--mode"),
        ("--simulate --fast", "--fast"),
        ("no-such-device", "cannot open no-such-device"),
    ] {
        let outcome = run(arguments, "1a\n");
        assert!(!outcome.success && outcome.stdout.is_empty(), "{arguments}: {outcome:?}");
        assert!(outcome.stderr.contains(expected), "{arguments}: {outcome:?}");
    }
}

#[test]
fn the_part_and_the_mode_decide_how_many_questions_there_are() {
    for (arguments, last) in [
        ("", "[160/160] S39/BP3"),
        ("--part PCF8562 --mode 1:3", "[95/95] S31/BP1"),
        ("--part pcf8566 --mode static", "[24/24] S23/BP0"),
    ] {
        let outcome = run(&format!("--simulate {arguments}"), format!("on{}", "\n".repeat(999)));
        let asked = outcome.stderr.lines().rfind(|line| line.starts_with('[')).unwrap();
        assert!(outcome.success && asked.starts_with(last), "{arguments}: {asked}");
    }
}
