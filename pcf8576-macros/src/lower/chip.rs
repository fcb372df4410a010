//! The chips, and which segments each owns.

use std::collections::{HashMap, HashSet};

use pcf8576_core::{DriveMode, Part, Sa0};

use super::{
    binding::Binding,
    devicetree::{
        role::Role,
        survey::{Surveyed, is_disabled},
    },
    part::{part_named, unknown_part},
    settings::{PROPERTIES, settings},
    value,
};
use crate::{
    diagnostic::{Diagnostics, Error, nearest},
    merge::{NodeId, Tree},
    model::Chip,
    site::{Name, Site, Sited},
    syntax::{Property, Table},
};

pub struct Chips<'a> {
    tree: &'a Tree<'a>,
    pub all: Vec<Chip>,
    /// The chips whose `lcd` names a node. `None` is a disabled one.
    claims: HashMap<NodeId, Vec<Option<usize>>>,
    disabled: HashSet<NodeId>,
    /// The nodes with a segment that has no one owner. Its siblings have the same mistake.
    blamed: HashSet<Option<NodeId>>,
    /// An `lcd` was wrong, so a segment with no owner is no news.
    in_doubt: bool,
}

impl<'a> Chips<'a> {
    pub fn new(tree: &'a Tree<'a>, nodes: &[Surveyed]) -> Self {
        let disabled = nodes.iter().filter(|node| node.disabled).map(|node| node.id).collect();
        Self {
            tree,
            all: Vec::new(),
            claims: HashMap::new(),
            disabled,
            blamed: HashSet::new(),
            in_doubt: false,
        }
    }

    /// `implied` is the mode that the table's rows suggest. Gives the chip's index.
    pub fn add_table(
        &mut self,
        table: &'a Table<'a>,
        implied: DriveMode,
        diagnostics: &mut Diagnostics,
    ) -> usize {
        let Sited { value: name, site } = &table.part;
        let part =
            part_named(name).ok_or_else(|| unknown_part(Sited { value: name, site: *site }, ""));
        let part = diagnostics.ok(part);
        let binding =
            Binding::like_a_node(&table.properties, PROPERTIES, "chip", *site, diagnostics);
        if let Some(status) = binding.get("status")
            && diagnostics.ok(is_disabled(Some(status))) == Some(true)
        {
            let error = Error::new(status.value_site(), "a table cannot be disabled");
            diagnostics.push(error.help("remove it, or put it under `#if` in a file"));
        }
        if let Some(compatible) = binding.get("compatible") {
            let error = Error::new(compatible.name.site, "a table takes no `compatible`");
            diagnostics.push(error.help("the word after `chip` names its part"));
        }
        self.add(&binding, part, implied, *site, diagnostics)
    }

    pub fn add_nodes(&mut self, nodes: &[Surveyed], diagnostics: &mut Diagnostics) {
        let mut disabled_chip = None;
        for surveyed in nodes {
            let (Role::Chip(part), node) = (surveyed.role, self.tree.node(surveyed.id)) else {
                continue;
            };
            if surveyed.disabled {
                disabled_chip = Some(node.name.site);
                let lcd = node.properties.get("lcd").and_then(|lcd| value::reference(lcd).ok());
                if let Some(glass) = lcd.and_then(|lcd| self.tree.find(&lcd)) {
                    self.claims.entry(glass).or_default().push(None);
                }
            } else {
                let binding = Binding::of_node(node, PROPERTIES, "chip", diagnostics);
                let index = self.add(&binding, part, DriveMode::Mux4, node.name.site, diagnostics);
                if let (Some(part), None) = (part, binding.get("reg")) {
                    self.all[index].sound &=
                        diagnostics.ok(may_lack_reg(&node.name, part)).is_some();
                }
                self.claims.entry(surveyed.id).or_default().push(Some(index));
            }
        }
        if self.all.is_empty() {
            if let Some(site) = disabled_chip {
                self.in_doubt = true;
                diagnostics.push(
                    Error::new(site, "the layout's only chip is disabled")
                        .help("enable it; or remove it, for a PCF8576 at 0x38 in 1:4"),
                );
            }
            let none = Binding::new([], &[], "chip", Site::whole(), diagnostics);
            self.add(&none, Some(Part::Pcf8576), DriveMode::Mux4, Site::whole(), diagnostics);
        }
    }

    fn add(
        &mut self,
        binding: &Binding<'_>,
        part: Option<Part>,
        mode: DriveMode,
        site: Site,
        diagnostics: &mut Diagnostics,
    ) -> usize {
        let index = self.all.len();
        self.all.push(settings(binding, part, mode, site, diagnostics));
        if let Some(lcd) = binding.get("lcd") {
            match diagnostics.ok(self.glass(lcd)) {
                Some(glass) => self.claims.entry(glass).or_default().push(Some(index)),
                None => self.in_doubt = true,
            }
        }
        index
    }

    fn glass(&self, lcd: &Property<'_>) -> Result<NodeId, Error> {
        let to = value::reference(lcd)?;
        match self.tree.find(&to).filter(|_| to.part.is_none()) {
            Some(glass) if self.disabled.contains(&glass) => {
                Err(Error::new(to.site(), format!("`{to}` is disabled"))
                    .help("enable it, or disable this chip as well"))
            }
            Some(glass) => Ok(glass),
            None => Err(Error::new(to.site(), format!("no node is labelled `{to}`"))
                .suggest(nearest(&to.to_string(), self.tree.labels()))
                .help("`lcd` names the node that holds this chip's segments")),
        }
    }

    /// The chip of a segment's node, or `None` if a mistake leaves that open.
    pub fn owner(&mut self, segment: NodeId, diagnostics: &mut Diagnostics) -> Option<usize> {
        self.claimant(segment).unwrap_or_else(|error| {
            if self.blamed.insert(self.tree.node(segment).parent) {
                diagnostics.push(error);
            }
            None
        })
    }

    fn claimant(&self, segment: NodeId) -> Result<Option<usize>, Error> {
        let claims = || self.tree.ancestry(segment).filter_map(|id| self.claims.get(&id)).flatten();
        let mut owners = claims().flatten().copied();
        let first = owners.next();
        let name = &self.tree.node(segment).name;
        let error = |what: &str| Error::new(name.site, format!("segment `{}` {what}", name.value));
        match (first, owners.find(|&other| Some(other) != first)) {
            (Some(_), Some(_)) => Err(error("belongs to two chips")
                .help("give each chip an `lcd` node of its own, outside those of the others")),
            (Some(owner), None) => Ok(Some(owner)),
            _ if self.in_doubt => Ok(None),
            _ if claims().next().is_some() => Err(error("belongs to a disabled chip")
                .help("disable the node that the chip's `lcd` names as well")),
            _ if self.all.len() == 1 => Ok(Some(0)),
            _ => Err(error("belongs to no chip").help(
                "with several chips, `lcd = <&node>;` gives each the segments under that node",
            )),
        }
    }
}

/// `lcd@39` would be driven at the default address, which is not the one that it shows.
fn may_lack_reg(name: &Name, part: Part) -> Result<(), Error> {
    let high = part.address(Sa0::High);
    let unit = name.value.rsplit_once('@').map(|(_, unit)| unit.trim_start_matches("0x"));
    if unit.is_some_and(|unit| u8::from_str_radix(unit, 16) == Ok(high)) {
        return Err(Error::new(name.site, format!("`{}` has no `reg`", name.value))
            .help(format!("a node's name sets no address: add `reg = <{high:#04x}>;`")));
    }
    Ok(())
}
