//! Which part a name means, and which nodes are meant as chips.

use pcf8576_core::{Part, Sa0};

use super::value;
use crate::{
    diagnostic::{Error, list, nearest},
    merge::Node,
    site::Sited,
    syntax::{Property, Value},
};

/// No other device has these properties.
pub const CHIP_MARKS: [&str; 4] = ["backplane-mux", "lcd-bias", "powersave-mode", "sub-address"];

pub fn part_named(name: &str) -> Option<Part> {
    Part::ALL.iter().copied().find(|part| part.name() == name)
}

/// Whether a `compatible` is a chip's that lacks its quotes.
pub fn names_a_part(compatible: &Property<'_>) -> bool {
    compatible.values.iter().any(|value| match value.value {
        Value::Other([word]) => word.word().and_then(part_named).is_some(),
        _ => false,
    })
}

/// `prefix` is the vendor's, where the name needs one.
pub fn unknown_part(written: Sited<&str>, prefix: &str) -> Error {
    let names = || Part::ALL.iter().map(|part| part.name());
    let guess = nearest(without_vendor(written.value), names());
    Error::new(written.site, format!("unknown part `{}`", written.value))
        .suggest(guess.map(|guess| format!("{prefix}{guess}")))
        .help(format!("the parts are {}", list(names(), "and")))
}

fn without_vendor(compatible: &str) -> &str {
    compatible.rsplit(',').next().unwrap_or_default()
}

/// A misspelt part would leave the layout on the default chip in silence. But NXP has clocks and
/// port expanders whose names are just as near, such as the PCF8563 and the PCF8574.
pub fn resembles_a_chip(node: &Node<'_>, compatible: &str) -> bool {
    let has = |name: &&str| node.properties.contains_key(name);
    let is_ours = |address: Sited<i64>| {
        Part::ALL.iter().any(|part| i64::from(part.address(Sa0::High)) == address.value | 1)
    };
    let reg = node.properties.get("reg");
    let on_our_address = reg.is_none_or(|reg| value::integer(reg).is_ok_and(is_ours));
    let names = Part::ALL.iter().map(|part| part.name());
    let near = nearest(without_vendor(compatible), names).is_some();
    let marks = CHIP_MARKS.iter().filter(|mark| has(mark)).count();
    marks >= 2
        || (near && (marks == 1 || has(&"lcd") || (on_our_address && !has(&"gpio-controller"))))
}
