//! Applies the devicetree statements one over another, as Zephyr does with overlays.

mod labels;
mod omit;
mod tree;

use std::collections::{BTreeMap, HashSet, VecDeque};

pub use self::tree::{Node, NodeId, Tree};
use self::{labels::Labels, tree::route};
use crate::{
    diagnostic::{Diagnostics, Error, Warning},
    limit,
    preprocess::looks_like_a_macro,
    site::{Name, Site},
    syntax::{Entry, Reference, Statement, Value},
};

pub fn merge<'a>(statements: &'a [Statement<'a>], diagnostics: &mut Diagnostics) -> Tree<'a> {
    let mut merger = Merger {
        tree: Tree::default(),
        declared: Labels::collect(statements),
        waiting: BTreeMap::new(),
        ready: VecDeque::new(),
        board_references: 0,
        optional: Vec::new(),
        diagnostics,
    };
    merger.tree.add(None, Name { value: "/".into(), site: Site::whole() });
    for statement in statements {
        merger.ready.push_back(statement);
        while let Some(statement) = merger.ready.pop_front() {
            let result = merger.apply(statement);
            merger.diagnostics.ok(result);
        }
    }
    for (label, (site, _)) in merger.waiting {
        let why = if merger.tree.was_deleted(label) { "was deleted" } else { "never gets a node" };
        merger.diagnostics.push(Error::new(site, format!("`{label}` {why}")));
    }
    omit::unreferenced(&mut merger.tree, &merger.optional, statements, merger.diagnostics);
    merger.tree
}

struct Merger<'a, 'e> {
    tree: Tree<'a>,
    declared: Labels<'a>,
    /// Statements about a label that is declared further on, which apply once it is.
    waiting: BTreeMap<&'a str, (Site, Vec<&'a Statement<'a>>)>,
    ready: VecDeque<&'a Statement<'a>>,
    board_references: usize,
    /// The nodes that are marked `/omit-if-no-ref/`.
    optional: Vec<NodeId>,
    diagnostics: &'e mut Diagnostics,
}

const ROOT: NodeId = 0;

impl<'a> Merger<'a, '_> {
    fn apply(&mut self, statement: &'a Statement<'a>) -> Result<(), Error> {
        match statement {
            Statement::Root(entries) => self.fill(ROOT, entries),
            Statement::Amend { labels, target, omit, entries } => {
                if let Some(id) = self.target(target, statement)? {
                    self.optional.extend((*omit && id != ROOT).then_some(id));
                    self.label(id, labels);
                    self.fill(id, entries);
                }
            }
            Statement::Delete(target) => match self.target(target, statement)? {
                Some(ROOT) => return Err(Error::new(target.site(), "the root cannot be deleted")),
                Some(id) => self.delete(id, target.site()),
                None => {}
            },
            _ => {}
        }
        Ok(())
    }

    /// The node that a statement is about, or `None` if the statement cannot apply now.
    fn target(
        &mut self,
        target: &'a Reference,
        statement: &'a Statement<'a>,
    ) -> Result<Option<NodeId>, Error> {
        let ((label, mut steps), site) = (route(target), target.site());
        if target.piece.is_some() || self.declared.only_in_tables(label) {
            return Err(Error::new(site, format!("`{target}` is no node"))
                .help("what the table form declares cannot be amended: edit it where it stands"));
        }
        if let Some(id) = self.tree.find(target) {
            return Ok(Some(id));
        }
        let start = self.tree.labelled(label);
        // An overlay deletes a board's node to put its own in that place, under the same label.
        let deletes = matches!(statement, Statement::Delete(_)) && !target.is_path();
        if deletes && !self.tree.was_deleted(label) {
            self.waiting.remove(label);
        } else if start.is_none() && self.declared.of_nodes.contains(label) {
            self.waiting.entry(label).or_insert((site, Vec::new())).1.push(statement);
            return Ok(None);
        }
        self.board_references += 1;
        limit::BOARD_NODES.check(self.board_references, site)?;
        let Some(start) = start.or_else(|| self.board_node(label, site)) else { return Ok(None) };
        steps.try_fold(start, |id, step| self.board_child(id, step, site)).map(Some)
    }

    /// Makes a node for a label that the layout never declares, unless that is a slip.
    fn board_node(&mut self, label: &str, site: Site) -> Option<NodeId> {
        let Some(meant) = self.declared.slip_for(label) else {
            if looks_like_a_macro(label) {
                let message =
                    format!("`{label}` is not defined, so it is taken for a board's label");
                let help =
                    "if it stands for a node of the layout, `#define` it or include its header";
                self.diagnostics.warn(Warning::new(site, message, label).help(help));
            }
            return Some(self.tree.add(None, Name { value: label.into(), site }));
        };
        self.diagnostics
            .push(Error::new(site, format!("unknown label `{label}`")).suggest(Some(meant)));
        // The statement is applied to the node that was meant, so that the labels in it exist.
        self.tree.labels.get(meant).copied()
    }

    /// One step along a path. It makes the nodes that only the board declares.
    fn board_child(&mut self, parent: NodeId, name: &str, site: Site) -> Result<NodeId, Error> {
        let node = self.tree.node(parent);
        let compatible = node.properties.get("compatible").and_then(|p| p.values.first());
        match (self.tree.child(parent, name), compatible.map(|compatible| &compatible.value)) {
            (Some(child), _) => Ok(child),
            (None, Some(Value::Text(text))) if text.starts_with("lcd-") => {
                Err(Error::new(site, format!("`{}` has no child `{name}`", node.name.value)))
            }
            (None, _) => self.child(parent, Name { value: name.into(), site }),
        }
    }

    fn delete(&mut self, id: NodeId, site: Site) {
        if let Some(parent) = self.tree.node(id).parent {
            let value = self.tree.node(id).name.value.clone();
            self.tree.nodes[parent].deletions.push(Name { value, site });
        }
        self.tree.delete(id);
    }

    fn child(&mut self, parent: NodeId, name: Name) -> Result<NodeId, Error> {
        limit::NESTING.check(self.tree.node(parent).depth + 1, name.site)?;
        Ok(self.tree.add(Some(parent), name))
    }

    fn fill(&mut self, id: NodeId, entries: &'a [Entry<'a>]) {
        let mut new_children = HashSet::new();
        for entry in entries {
            let node = &mut self.tree.nodes[id];
            match entry {
                Entry::Property(property) => {
                    _ = node.properties.insert(&property.name.value, property)
                }
                Entry::DeleteProperty(name) => {
                    node.deletions.push(name.clone());
                    node.properties.remove(name.value.as_str());
                }
                Entry::Call(name) => node.calls.push(name),
                Entry::DeleteNode(name) => {
                    node.deletions.push(name.clone());
                    if let Some(&child) = node.by_name.get(&name.value) {
                        self.tree.delete(child);
                    }
                }
                Entry::Node(written) => {
                    let mut known = node.by_name.get(&written.name.value).copied();
                    if let Some(twin) = known.take_if(|child| new_children.contains(child)) {
                        self.report_twins(self.tree.node(twin).name.site, &written.name);
                    }
                    let child = known.map_or_else(|| self.child(id, written.name.clone()), Ok);
                    let Some(child) = self.diagnostics.ok(child) else { continue };
                    new_children.extend(known.is_none().then_some(child));
                    self.tree.nodes[child].docs.extend_from_slice(written.docs);
                    self.optional.extend(written.omit.then_some(child));
                    self.label(child, &written.labels);
                    self.fill(child, &written.entries);
                }
            }
        }
    }

    fn report_twins(&mut self, first: Site, Name { value: name, site }: &Name) {
        let error = Error::new(*site, format!("this block has two nodes named `{name}`"));
        self.diagnostics.collide(error.help("rename one"), first, "this is the first");
    }

    /// A label that two nodes claim stays with the first here, and `resolve` reports it.
    fn label(&mut self, id: NodeId, labels: &[Name]) {
        for label in labels {
            let owner = self.tree.labels.get(&label.value).copied();
            if owner == Some(id) {
                continue;
            }
            if owner.is_none() || self.tree.was_deleted(&label.value) {
                self.tree.labels.insert(label.value.clone(), id);
            }
            self.tree.nodes[id].labels.push(label.clone());
            let waiting = self.waiting.remove(label.value.as_str());
            self.ready.extend(waiting.into_iter().flat_map(|(_, statements)| statements));
        }
    }
}
