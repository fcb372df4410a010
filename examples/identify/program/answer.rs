//! One line of input, typed as people do, turned into the roles of an electrode.

/// The segments of the three kinds of digit. Each kind splits some of the one before.
pub const SEGMENTS: [&[&str]; 3] = [
    &["a", "b", "c", "d", "e", "f", "g"],
    &["a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m"],
    &["a1", "a2", "b", "c", "d1", "d2", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m"],
];

const MARKS: [&str; 2] = ["dp", "colon"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Role {
    Sign(String),
    Part { digit: String, part: &'static str },
}

impl Role {
    /// The label that this role declares.
    pub fn label(&self) -> &str {
        match self {
            Self::Sign(label) | Self::Part { digit: label, .. } => label,
        }
    }

    /// The digit and the segment, unless this is a sign, a point or a colon.
    pub fn stroke(&self) -> Option<(&str, &'static str)> {
        match self {
            Self::Part { digit, part } if !MARKS.contains(part) => Some((digit, part)),
            _ => None,
        }
    }
}

impl std::fmt::Display for Role {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Sign(label) => f.write_str(label),
            Self::Part { digit, part } => write!(f, "{digit}.{part}"),
        }
    }
}

/// Whether `half` is one half of `whole`, as `g1` is of `g`.
pub fn is_half_of(half: &str, whole: &str) -> bool {
    half.strip_suffix(['1', '2']) == Some(whole)
}

/// The roles on a line: none if it is empty.
pub fn parse(line: &str) -> Result<Vec<Role>, String> {
    match line.trim() {
        "" | "_" => Ok(Vec::new()),
        line => line.split('+').map(|role| parse_role(role.trim())).collect(),
    }
}

fn parse_role(typed: &str) -> Result<Role, String> {
    let text = typed.to_lowercase();
    if let Some((number, rest)) = numbered_digit(&text) {
        let hint = "try a to m, a1, a2, d1, d2, g1, g2, dp or colon, or begin a sign with a word";
        let part = part(rest).ok_or(format!("`{typed}` is no part of a digit: {hint}"))?;
        return Ok(Role::Part { digit: format!("d{number}"), part });
    }
    match text.rsplit_once('.').and_then(|(digit, rest)| Some((digit, part(rest)?))) {
        Some((digit, part)) => Ok(Role::Part { digit: label(digit)?, part }),
        None => label(&text).map(Role::Sign),
    }
}

/// Splits `1a`, `1 a`, `d1a` or `d1.a` into the digit's number and the rest.
fn numbered_digit(text: &str) -> Option<(u32, &str)> {
    let text = text.strip_prefix('d').unwrap_or(text);
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    let number = text[..text.len() - rest.len()].parse().ok()?;
    Some((number, rest.trim_start_matches(['.', ' ', '-', '_'])))
}

fn part(text: &str) -> Option<&'static str> {
    SEGMENTS.into_iter().flatten().chain(&MARKS).copied().find(|&part| part == text)
}

/// Joins the words of `text` with underscores. Dropping a symbol would turn `°c` into `c`.
fn label(text: &str) -> Result<String, String> {
    let words = text.split([' ', '\t', '-', '_', '.', '/']).filter(|word| !word.is_empty());
    let label = words.collect::<Vec<_>>().join("_");
    if let Some(symbol) = label.chars().find(|&c| !c.is_ascii_alphanumeric() && c != '_') {
        return Err(format!("a name cannot hold {symbol:?}: spell it out, as in `celsius`"));
    }
    if !label.starts_with(|c: char| c.is_ascii_alphabetic()) {
        return Err("a name begins with a letter: spell a symbol out, as in `minus`".into());
    }
    Ok(label)
}
