//! A frame that is given to the wrong driver does not build, and the error names the right one.
//!
//! The check is a constant in generic code, which only `cargo build` evaluates. So it is no UI case.

use crate::scratch::Scratch;

const DRIVERS: [(&str, &str); 4] = [
    ("Pcf8576", "new(bus)"),
    ("Pcf8576", "with_sa0(bus, pcf8576::Sa0::Low)"),
    ("Ht162x", "new(spi)"),
    ("Bu979x", "new(bus)"),
];

/// Each chip, and what it needs.
const CHIPS: [(&str, &str); 5] = [
    ("pcf8576", "Pcf8576"),
    ("pcf8566", "Pcf8576"),
    ("ht1621", "Ht162x"),
    ("bu9796", "Bu979x"),
    ("generic", "backplane_mask"),
];

fn program(chip: &str, call: &str) -> String {
    format!(
        "#![allow(unused)]
        pcf8576::lcd_layout! {{ struct Panel; {chip} }}
        fn main() {{
            let bus = pcf8576_sim::Bus::new([pcf8576_sim::Chip::ht1621()]);
            let spi = bus.spi();
            {call};
        }}"
    )
}

/// The first line of each error. Its notes must lead to the program's own call.
fn errors(scratch: &Scratch, program: &str) -> Vec<String> {
    scratch.write("src/main.rs", program);
    let output = scratch.output(env!("CARGO"), &["build"]);
    let stderr = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success() || stderr.contains("--> src/main.rs:6:"), "{stderr}");
    let errors: Vec<_> = stderr.lines().filter(|line| line.starts_with("error[")).collect();
    assert_eq!(errors.is_empty(), output.status.success(), "{stderr}");
    errors.into_iter().map(String::from).collect()
}

#[test]
#[ignore = "builds a crate"]
fn only_the_right_driver_builds() {
    let scratch = Scratch::new("wrong-driver", "2024");
    for (chip, right) in CHIPS {
        for (driver, make) in DRIVERS {
            let layout = format!("chip {chip} {{ S0 = a b c d; }}");
            let call = format!("pcf8576::{driver}::{make}.flush(&Panel::BLANK)");
            match errors(&scratch, &program(&layout, &call)).as_slice() {
                [] => assert_eq!(driver, right, "{chip}"),
                [error] if driver != right => {
                    assert!(error.contains("wrong driver") && error.contains(right), "{error}");
                }
                errors => panic!("{chip} with {driver}: {errors:#?}"),
            }
        }
    }
}

#[test]
#[ignore = "builds a crate"]
fn a_cascade_has_no_backplane_mask() {
    let scratch = Scratch::new("cascade-mask", "2024");
    let layout = "chip pcf8576 { S0 = a b; } chip pcf8576 { sub-address = <1>; S0 = c d; }";
    let errors = errors(&scratch, &program(layout, "pcf8576::backplane_mask(&Panel::BLANK, 0)"));
    assert!(errors.len() == 1 && errors[0].contains("a layout of one chip"), "{errors:#?}");
}
