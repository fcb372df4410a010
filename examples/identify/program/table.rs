//! The answers so far, and the layout that they make.

use pcf8576::Bias;

use super::answer::{Role, SEGMENTS, is_half_of};
use super::options::Target;

pub struct Table {
    target: Target,
    /// The roles of each electrode, in the order S0/BP0, S0/BP1…
    cells: Vec<Vec<Role>>,
}

impl Table {
    pub fn new(target: Target) -> Self {
        Self { target, cells: Vec::new() }
    }

    /// How many electrodes have an answer.
    pub fn answered(&self) -> usize {
        self.cells.len()
    }

    /// Forgets the last answer, if there is one.
    pub fn step_back(&mut self) -> bool {
        self.cells.pop().is_some()
    }

    /// Takes the answer for the next electrode, unless the layout would not compile with it.
    pub fn push(&mut self, roles: Vec<Role>) -> Result<(), String> {
        for (index, role) in roles.iter().enumerate() {
            for other in &roles[..index] {
                if let Some(clash) = clash(role, other) {
                    return Err(format!("{clash} in this answer"));
                }
                if !can_share(role, other) {
                    return Err(format!(
                        "`{other}` and `{role}` cannot share an electrode, \
                         so leave one out or name it as a sign"
                    ));
                }
            }
            for (earlier, cell) in self.cells.iter().enumerate() {
                if let Some(clash) = cell.iter().find_map(|other| clash(role, other)) {
                    let (pin, backplane) =
                        (earlier / self.backplanes(), earlier % self.backplanes());
                    return Err(format!("{clash} at S{pin}/BP{backplane}"));
                }
            }
        }
        self.cells.push(roles);
        Ok(())
    }

    /// The whole macro call, or `None` if nothing lit: a layout needs an electrode.
    pub fn layout(&self) -> Option<String> {
        self.cells.iter().flatten().next()?;
        let Target { part, sub_address, bias, power_saving, .. } = self.target;
        let mut lines = vec![
            "pcf8576::lcd_layout! {".to_owned(),
            "    /// The glass, as mapped by `identify`.".to_owned(),
            "    pub struct Panel;".to_owned(),
            String::new(),
            format!("    chip {} {{", part.name()),
            format!("        reg = <{:#04x}>;", self.target.address()),
            format!("        sub-address = <{sub_address}>;"),
            format!("        backplane-mux = <{}>;", self.backplanes()),
            format!("        lcd-bias = \"1_{}\";", if bias == Bias::Half { 2 } else { 3 }),
        ];
        lines.extend(power_saving.then(|| "        powersave-mode;".to_owned()));
        lines.push(String::new());
        lines.extend(self.rows().iter().map(|row| format!("        {row}")));
        lines.push("    }".to_owned());

        let digits = self.digits();
        if !digits.is_empty() {
            lines.push(String::new());
            let partial = digits.iter().filter(|digit| self.is_partial(digit));
            lines.extend(partial.map(|digit| format!("    partial {digit};")));
            lines.push("    // Group the digits into numbers, each from left to right:".to_owned());
            lines.push(format!("    // number value = <&{}>;", digits.join(" &")));
        }
        lines.push("}\n".to_owned());
        Some(lines.join("\n"))
    }

    fn backplanes(&self) -> usize {
        self.target.mode.backplanes().into()
    }

    /// A heading, then an aligned row for each pin that lit something.
    fn rows(&self) -> Vec<String> {
        let backplanes = self.backplanes();
        let heading = (0..backplanes).map(|backplane| format!("BP{backplane}"));
        let mut grid = vec![("//".to_owned(), heading.collect::<Vec<_>>(), "")];
        for (pin, cells) in self.cells.chunks(backplanes).enumerate() {
            if cells.iter().any(|roles| !roles.is_empty()) {
                let mut row: Vec<_> = cells.iter().map(|roles| self.cell(roles)).collect();
                row.resize(backplanes, "_".to_owned());
                grid.push((format!("S{pin:<2} ="), row, ";"));
            }
        }
        let width = |column: usize| grid.iter().map(|(_, row, _)| row[column].len()).max();
        let align = |(start, row, end): &(String, Vec<String>, &str)| {
            let padded = row
                .iter()
                .enumerate()
                .map(|(column, cell)| format!("{cell:0$}", width(column).unwrap_or_default()));
            format!("{start:5} {}{end}", padded.collect::<Vec<_>>().join("  ").trim_end())
        };
        grid.iter().map(align).collect()
    }

    fn cell(&self, roles: &[Role]) -> String {
        let names = roles.iter().flat_map(|role| match role.stroke() {
            Some((digit, part)) => {
                self.segments(digit, part).map(|segment| format!("{digit}.{segment}")).collect()
            }
            None => vec![role.to_string()],
        });
        names.reduce(|a, b| format!("{a}+{b}")).unwrap_or("_".to_owned())
    }

    /// The digits' labels, with `d2` before `d10`.
    fn digits(&self) -> Vec<&str> {
        let parts = self.cells.iter().flatten().filter(|role| matches!(role, Role::Part { .. }));
        let mut digits: Vec<_> = parts.map(Role::label).collect();
        digits.sort_by_key(|label| (label.len(), *label));
        digits.dedup();
        digits
    }

    /// The segments of the simplest kind of digit that has all that was said of this one.
    fn kind(&self, digit: &str) -> &'static [&'static str] {
        let parts = || self.cells.iter().flat_map(|roles| strokes(roles, digit));
        let fits = |kind: &&[&str]| parts().all(|part| kind.iter().any(|s| covers(part, s)));
        SEGMENTS.into_iter().find(fits).expect("16 segments cover every part")
    }

    /// What `part` stands for on this digit: on 14 segments, `g` is `g1` tied to `g2`.
    fn segments(&self, digit: &str, part: &str) -> impl Iterator<Item = &'static str> {
        self.kind(digit).iter().copied().filter(move |segment| covers(part, segment))
    }

    /// A whole digit has an electrode for each segment. One that lacks or ties any has fewer.
    fn is_partial(&self, digit: &str) -> bool {
        let electrodes = self.cells.iter().filter(|roles| strokes(roles, digit).next().is_some());
        electrodes.count() < self.kind(digit).len()
    }
}

fn strokes<'a>(roles: &'a [Role], digit: &'a str) -> impl Iterator<Item = &'static str> + 'a {
    roles.iter().filter_map(Role::stroke).filter(move |stroke| stroke.0 == digit).map(|s| s.1)
}

fn covers(part: &str, segment: &str) -> bool {
    part == segment || is_half_of(segment, part)
}

/// Why one layout cannot have both roles.
fn clash(new: &Role, old: &Role) -> Option<String> {
    let overlap = match (new, old) {
        (Role::Part { part: a, .. }, Role::Part { part: b, .. }) => covers(a, b) || covers(b, a),
        _ => true,
    };
    (new.label() == old.label() && overlap).then(|| format!("there is already a `{old}`"))
}

/// Of the parts of digits, only one digit's segments can be tied, or several colons.
fn can_share(a: &Role, b: &Role) -> bool {
    match (a, b) {
        (Role::Sign(_), _) | (_, Role::Sign(_)) => true,
        (Role::Part { part: "colon", .. }, Role::Part { part: "colon", .. }) => true,
        _ => a.stroke().zip(b.stroke()).is_some_and(|(a, b)| a.0 == b.0),
    }
}
