//! The merged devicetree.

use std::collections::{BTreeMap, HashMap};

use crate::{
    site::Name,
    syntax::{Property, Reference},
};

pub type NodeId = usize;

pub struct Node<'a> {
    pub name: Name,
    pub labels: Vec<Name>,
    pub docs: Vec<String>,
    pub properties: BTreeMap<&'a str, &'a Property<'a>>,
    /// Calls of macros that are not defined, among its entries.
    pub calls: Vec<&'a Name>,
    /// The properties and children that were deleted from it by name, whether it had them or not.
    pub deletions: Vec<Name>,
    pub parent: Option<NodeId>,
    pub(super) depth: usize,
    /// In first-definition order, the deleted ones too.
    pub(super) children: Vec<NodeId>,
    pub(super) by_name: HashMap<String, NodeId>,
    pub(super) deleted: bool,
}

#[derive(Default)]
pub struct Tree<'a> {
    pub(super) nodes: Vec<Node<'a>>,
    /// `/`, and the board nodes, whose place in the tree only the board knows.
    pub(super) roots: Vec<NodeId>,
    /// The labels of the layout and of the board nodes, and `/`.
    pub(super) labels: BTreeMap<String, NodeId>,
}

impl<'a> Tree<'a> {
    pub fn node(&self, id: NodeId) -> &Node<'a> {
        &self.nodes[id]
    }

    pub fn roots(&self) -> impl Iterator<Item = NodeId> {
        self.living(&self.roots)
    }

    pub fn children(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        self.living(&self.nodes[id].children)
    }

    /// The node itself, then each node above it.
    pub fn ancestry(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(id), |&id| self.nodes[id].parent)
    }

    pub fn find(&self, reference: &Reference) -> Option<NodeId> {
        let (label, mut steps) = route(reference);
        steps.try_fold(self.labelled(label)?, |id, step| self.child(id, step))
    }

    pub fn child(&self, parent: NodeId, name: &str) -> Option<NodeId> {
        self.nodes[parent].by_name.get(name).copied()
    }

    pub(super) fn labelled(&self, label: &str) -> Option<NodeId> {
        self.labels.get(label).copied().filter(|&id| !self.nodes[id].deleted)
    }

    pub fn labels(&self) -> impl Iterator<Item = &str> {
        self.labels.iter().filter(|&(_, &id)| !self.nodes[id].deleted).map(|(label, _)| &**label)
    }

    pub fn was_deleted(&self, label: &str) -> bool {
        self.labels.get(label).is_some_and(|&id| self.nodes[id].deleted)
    }

    pub(super) fn add(&mut self, parent: Option<NodeId>, name: Name) -> NodeId {
        let id = self.nodes.len();
        let mut depth = 0;
        match parent.map(|parent| &mut self.nodes[parent]) {
            Some(parent) => {
                parent.children.push(id);
                parent.by_name.insert(name.value.clone(), id);
                depth = parent.depth + 1;
            }
            None => {
                self.roots.push(id);
                self.labels.insert(name.value.clone(), id);
            }
        }
        self.nodes.push(Node {
            name,
            labels: Vec::new(),
            docs: Vec::new(),
            properties: BTreeMap::new(),
            calls: Vec::new(),
            deletions: Vec::new(),
            parent,
            depth,
            children: Vec::new(),
            by_name: HashMap::new(),
            deleted: false,
        });
        id
    }

    pub(super) fn delete(&mut self, id: NodeId) {
        if let Some(parent) = self.nodes[id].parent {
            let name = self.nodes[id].name.value.clone();
            self.nodes[parent].by_name.remove(&name);
        }
        self.nodes[id].deleted = true;
        for child in std::mem::take(&mut self.nodes[id].children) {
            self.delete(child);
        }
    }

    fn living(&self, ids: &[NodeId]) -> impl Iterator<Item = NodeId> {
        ids.iter().copied().filter(|&id| !self.nodes[id].deleted)
    }
}

/// The label that a reference starts from, which for a whole path is `/`, and the steps from there.
pub(super) fn route(reference: &Reference) -> (&str, impl Iterator<Item = &str>) {
    let mut steps = reference.target.value.split('/');
    let label = steps.next().filter(|label| !label.is_empty()).unwrap_or("/");
    (label, steps.filter(|step| !step.is_empty()))
}
