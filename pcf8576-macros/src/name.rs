//! From labels to Rust names.

/// Words that cannot be raw identifiers, and methods that every frame has from the prelude.
const TAKEN: [&str; 12] = [
    "self",
    "super",
    "crate",
    "clone",
    "clone_from",
    "clone_into",
    "to_owned",
    "eq",
    "ne",
    "into",
    "try_into",
    "default",
];

pub fn accessor(label: &str) -> String {
    let name = label.to_ascii_lowercase();
    if TAKEN.contains(&name.as_str()) { name + "_" } else { name }
}

/// `low_battery` gives `LowBattery`.
pub fn camel_case(label: &str) -> String {
    let capitalize = |word: &str| {
        let (first, rest) = word.split_at_checked(1).unwrap_or_default();
        first.to_ascii_uppercase() + &rest.to_ascii_lowercase()
    };
    label.split('_').map(capitalize).collect()
}

pub fn variant(label: &str) -> String {
    match camel_case(label) {
        name if name == "Self" => name + "_",
        name if name.starts_with(char::is_alphabetic) => name,
        name => format!("_{name}"),
    }
}
