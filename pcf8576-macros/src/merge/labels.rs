//! The labels that a layout declares anywhere, which tell its own nodes from the board's.

use std::collections::BTreeSet;

use crate::syntax::{Entry, Line, Statement};

#[derive(Default)]
pub struct Labels<'a> {
    pub of_nodes: BTreeSet<&'a str>,
    of_tables: BTreeSet<&'a str>,
}

impl<'a> Labels<'a> {
    pub fn collect(statements: &'a [Statement<'a>]) -> Self {
        let mut all = Self::default();
        for statement in statements {
            match statement {
                Statement::Root(entries) => all.visit(entries),
                Statement::Amend { labels, target, entries, .. } => {
                    // `uart0: &uart0 { … }` only repeats the label, which may be the board's.
                    let labels = labels.iter().map(|label| label.value.as_str());
                    all.of_nodes.extend(labels.filter(|&label| label != target.target.value));
                    all.visit(entries);
                }
                Statement::Chip(table) => {
                    for line in &table.lines {
                        let Line::Row { cells, .. } = line else { continue };
                        let roles = cells.iter().flat_map(|cell| &cell.value);
                        all.of_tables.extend(roles.map(|role| role.label.value.as_str()));
                    }
                }
                _ => {
                    let elements = statement.elements().iter();
                    all.of_tables.extend(elements.map(|it| it.members.name.value.as_str()));
                }
            }
        }
        all
    }

    fn visit(&mut self, entries: &'a [Entry<'a>]) {
        for entry in entries {
            if let Entry::Node(node) = entry {
                self.of_nodes.extend(node.labels.iter().map(|label| label.value.as_str()));
                self.visit(&node.entries);
            }
        }
    }

    pub fn only_in_tables(&self, label: &str) -> bool {
        self.of_tables.contains(label) && !self.of_nodes.contains(label)
    }

    /// The label that an unknown one is a slip for, unless it is likelier a board's. Those are
    /// short, or come in numbered series such as `uart0` and `uart1`.
    pub fn slip_for(&self, unknown: &str) -> Option<&'a str> {
        let letters = |label: &str| label.replace(|c: char| c.is_ascii_digit(), "");
        if self.of_nodes.contains(unknown) {
            return None;
        }
        let mut labels = self.of_nodes.iter().chain(&self.of_tables).copied();
        labels.find(|label| {
            unknown.len() >= 5
                && one_edit_apart(label.as_bytes(), unknown.as_bytes())
                && letters(label) != letters(unknown)
        })
    }
}

/// Far quicker than an edit distance, which matters since every label is tried.
fn one_edit_apart(a: &[u8], b: &[u8]) -> bool {
    let same = a.iter().zip(b).take_while(|(x, y)| x == y).count();
    match (&a[same..], &b[same..]) {
        ([_, a @ ..], b) | (b, [_, a @ ..]) if a == b => true,
        ([x, y, a @ ..], [p, q, b @ ..]) if (x, y) == (q, p) => a == b,
        ([_, a @ ..], [_, b @ ..]) => a == b,
        _ => false,
    }
}
