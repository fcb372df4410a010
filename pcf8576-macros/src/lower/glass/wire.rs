//! The board's wiring, from the chips' pins to the glass's.

use std::collections::{BTreeMap, btree_map::Entry};

use super::{
    table::{Common, Pin, Table},
    terminal::{Output, Terminal, listed, outputs, terminals},
};
use crate::{
    diagnostic::{Diagnostics, Error, Warning, count, list},
    lower::pin,
    model::{Chip, Electrode, Part, Place},
    site::{Site, Sited},
    syntax::Wire,
};

#[derive(Default)]
pub struct Wiring {
    /// Where each pin and common of the glass goes. `None` is nowhere, on purpose.
    connections: BTreeMap<Terminal, Sited<Option<Connection>>>,
    /// What each chip's pins go to. A cascade's chips may each wire the commons.
    outputs: BTreeMap<(usize, Output), Sited<Terminal>>,
    /// A line was wrong, so a pin with no wire is no news.
    in_doubt: bool,
}

#[derive(Clone, Copy)]
pub struct Connection {
    /// An index into the layout's chips.
    pub chip: usize,
    pub output: Sited<Output>,
}

impl Wiring {
    /// `wires` are each chip's.
    pub fn new(table: &Table, wires: &[&[Wire]], diagnostics: &mut Diagnostics) -> Self {
        let mut wiring = Self::default();
        for (chip, wires) in wires.iter().enumerate() {
            for wire in *wires {
                let added = (!diagnostics.is_full()).then(|| wiring.add(chip, wire, table));
                wiring.in_doubt |= added.and_then(|added| diagnostics.ok(added)).is_none();
            }
        }
        wiring
    }

    /// The commons that the board does not leave open.
    pub fn commons(&self, table: &Table) -> Vec<Common> {
        let commons = table.commons.iter().copied();
        commons.filter(|&common| !self.is_open(Terminal::Common(common))).collect()
    }

    pub fn connection(&self, terminal: Terminal) -> Option<Connection> {
        self.connections.get(&terminal)?.value
    }

    fn is_open(&self, terminal: Terminal) -> bool {
        self.connections.get(&terminal).is_some_and(|to| to.value.is_none())
    }

    fn add(&mut self, chip: usize, wire: &Wire, table: &Table) -> Result<(), Error> {
        let terminals = terminals(&wire.glass.value, table);
        let Some(side) = &wire.chip else {
            return terminals?.into_iter().try_for_each(|it| self.leave_open(it, table));
        };
        // The chip's side goes first, since its error explains sides that are swapped.
        let (outputs, terminals) = (outputs(&side.value)?, terminals?);
        if outputs.len() != terminals.len() {
            let (ours, theirs) = (count(outputs.len(), "pin"), terminals.len());
            let message = format!("this wires {ours} of the chip to {theirs} of the glass");
            return Err(Error::new(side.site.to(wire.glass.site), message)
                .help("both sides need as many, and a range includes both its ends"));
        }
        let mut pairs = outputs.into_iter().zip(terminals);
        pairs.try_for_each(|(output, terminal)| {
            self.connect(Connection { chip, output }, terminal, table)
        })
    }

    fn leave_open(
        &mut self,
        Sited { value, site }: Sited<Terminal>,
        table: &Table,
    ) -> Result<(), Error> {
        let meant = meant(value, table);
        let pins = table.pins.values().filter(|own| own.map(Terminal::Common) == Some(meant));
        // Of a common's two pins, one may be left open.
        if meant != value && pins.take(2).count() == 2 {
            return Ok(());
        }
        self.record(meant, Sited { value: None, site })
    }

    fn connect(
        &mut self,
        to: Connection,
        written: Sited<Terminal>,
        table: &Table,
    ) -> Result<(), Error> {
        let (output, terminal, site) = (to.output.value, meant(written.value, table), written.site);
        match (output, terminal) {
            (Output::Segment(_), Terminal::Common(common)) => {
                let what = match written.value {
                    Terminal::Pin(pin) => format!("pin {pin} is {common}"),
                    Terminal::Common(_) => format!("{common} is a common"),
                };
                return Err(Error::new(site, format!("{what}, but {output} is a segment output"))
                    .help(format!("a common goes to a backplane, as in `wire BP0 = {common};`")));
            }
            (Output::Backplane(_), Terminal::Pin(pin)) => {
                let commons = listed(table.commons.iter().copied().map(Terminal::Common));
                let message = format!("{output} is a backplane, but pin {pin} is no common");
                return Err(Error::new(site, message).help(format!("the glass has `{commons}`")));
            }
            _ => {}
        }
        // A backplane is the same signal on every chip of a cascade.
        let is_shared = matches!(output, Output::Backplane(_));
        let rivals = if is_shared { 0..=to.chip } else { to.chip..=to.chip };
        for chip in rivals {
            match self.outputs.get(&(chip, output)) {
                Some(first) if chip != to.chip && first.value == terminal => return Ok(()),
                Some(first) => {
                    let message =
                        format!("{output} is wired twice: to {} and to {terminal}", first.value);
                    return Err(Error::new(to.output.site, message).help("correct one"));
                }
                None => {}
            }
        }
        self.outputs.insert((to.chip, output), Sited { value: terminal, site: to.output.site });
        self.record(terminal, Sited { value: Some(to), site })
    }

    fn record(&mut self, terminal: Terminal, to: Sited<Option<Connection>>) -> Result<(), Error> {
        let first = match self.connections.entry(terminal) {
            Entry::Occupied(first) => first.get().value,
            Entry::Vacant(entry) => {
                entry.insert(to);
                return Ok(());
            }
        };
        let name =
            |to: Option<Connection>| to.map_or("`_`".into(), |to| to.output.value.to_string());
        let is_elsewhere = first.zip(to.value).is_some_and(|(first, to)| first.chip != to.chip);
        let first = name(first) + if is_elsewhere { " of another chip" } else { "" };
        let second = name(to.value);
        let message = format!("{terminal} of the glass is wired twice: to {first} and to {second}");
        Err(Error::new(to.site, message).help("correct one"))
    }

    /// Where each cell lies, or `None` if it is left open. `site` is the glass's.
    pub fn places(
        &self,
        table: &Table,
        site: Site,
        chips: &[Chip],
        diagnostics: &mut Diagnostics,
    ) -> Vec<Option<Place>> {
        let fits = self.fit(table, chips).map_err(|error| diagnostics.push(error)).is_ok();
        if !self.in_doubt {
            diagnostics.ok(self.is_complete(table, site));
        }
        let lacking = self
            .outputs
            .keys()
            .map(|&(chip, _)| &chips[chip])
            .find(|it| *it.part.backplanes.start() > 1);
        if let (Some(chip), 1) = (lacking, self.commons(table).len()) {
            let message =
                format!("the glass is static, but {} has no static mode", chip.part.with_article());
            diagnostics.warn(Warning::new(chip.site, message, "multiplexed").help(
                "dark segments then get a voltage too, and may show: use a chip that has that mode",
            ));
        }
        let places = table.cells.iter().map(|cell| {
            let ends = [Terminal::Pin(cell.pin), Terminal::Common(cell.common)];
            let place = match ends.map(|end| self.connection(end)) {
                _ if ends.into_iter().any(|end| self.is_open(end)) => return None,
                [Some(Connection { chip, output: pin }), Some(common)] if fits => {
                    let (pin, backplane) = (pin.value.number(), common.output.value.number());
                    let electrode = Electrode { chip, pin, backplane };
                    diagnostics.ok(pin::reachable(&chips[chip], electrode, cell.name.site))
                }
                _ => None,
            };
            Some(place.map_or(Place::Unknown, Place::At))
        });
        places.collect()
    }

    /// Whether each chip has the pins that are wired, and drives every common.
    fn fit(&self, table: &Table, chips: &[Chip]) -> Result<(), Error> {
        let commons = self.commons(table);
        let numbered =
            |Sited { value, site }: Sited<Output>| Sited { value: value.number().into(), site };
        for (&(chip, output), to) in &self.outputs {
            let chip = &chips[chip];
            if commons.len() > chip.backplanes().into() {
                return Err(too_many(commons.len(), chip));
            }
            if let Output::Segment(_) = output {
                pin::segment_pin(chip, numbered(Sited { value: output, site: to.site }))?;
            }
            for to in commons.iter().filter_map(|&common| self.connection(Terminal::Common(common)))
            {
                pin::backplane(chip, numbered(to.output))?;
            }
        }
        Ok(())
    }

    /// Whether every common, and every pin that has cells, has a wire.
    fn is_complete(&self, table: &Table, site: Site) -> Result<(), Error> {
        let is_loose = |terminal: &Terminal| !self.connections.contains_key(terminal);
        let mut pins: Vec<Pin> = table.cells.iter().map(|cell| cell.pin).collect();
        pins.dedup();
        let pins: Vec<_> = pins.into_iter().map(Terminal::Pin).filter(is_loose).collect();
        let commons = table.commons.iter().copied().map(Terminal::Common);
        let commons: Vec<_> = commons.filter(is_loose).collect();
        let loose = match (pins.is_empty(), commons.is_empty()) {
            (true, true) => return Ok(()),
            (false, false) => format!("{}, {}", listed(pins.clone()), listed(commons.clone())),
            _ => listed(pins.iter().chain(&commons).copied()),
        };
        let line = |terminals: &[Terminal], output: fn(u8) -> Output| {
            let is_spare = |output: &Output| !self.outputs.keys().any(|(_, used)| used == output);
            let spare = (0..=u8::MAX).map(output).filter(is_spare).take(terminals.len());
            let line = format!("wire {} = {};", listed(spare), listed(terminals.iter().copied()));
            (!terminals.is_empty()).then_some(line)
        };
        let lines = [line(&pins, Output::Segment), line(&commons, Output::Backplane)];
        let lines = |indent: &str| -> String {
            lines.iter().flatten().map(|line| format!("\n      {indent}{line}")).collect()
        };
        let suffices = |part: &Part| {
            usize::from(part.pins) >= pins.len()
                && usize::from(*part.backplanes.end()) >= commons.len()
        };
        let part = Part::all().find(suffices).unwrap_or(Part::GENERIC).name;
        let help = match self.connections.is_empty() {
            true => format!(
                "add the chip after the glass, with each pin as the schematic has it:\
                 \n      chip {part} {{{}\n      }}",
                lines("    ")
            ),
            false => format!(
                "add to the chip, with each pin as the schematic has it:{}\n\
                 help: if the board leaves them open, add `wire _ = {loose};`",
                lines("")
            ),
        };
        Err(Error::new(site, format!("no wire goes to `{loose}` of this glass")).help(help))
    }
}

fn too_many(commons: usize, chip: &Chip) -> Error {
    let (part, most) = (chip.part.with_article(), *chip.part.backplanes.end());
    let error = |site, but| Error::new(site, format!("the glass has {commons} commons, but {but}"));
    if commons <= most.into() {
        return error(chip.backplanes.site, format!("`backplane-mux` is {}", chip.backplanes()))
            .help("remove it, since the glass gives it");
    }
    let able = Part::all().filter(|part| usize::from(*part.backplanes.end()) >= commons);
    let help = match list(able.map(|part| format!("chip {}", part.name)), "or") {
        able if able.is_empty() => "no chip that a layout can name drives so many".into(),
        able => format!("that takes {able}"),
    };
    error(chip.site, format!("{part} drives at most {most}")).help(help)
}

/// A common may be named by its pin.
fn meant(terminal: Terminal, table: &Table) -> Terminal {
    match terminal {
        Terminal::Pin(pin) => table.pins[&pin].map_or(terminal, Terminal::Common),
        Terminal::Common(_) => terminal,
    }
}
