//! Signs, bars, choices and numbers of the table form, and what those of both forms need.

use super::{
    binding::Binding,
    declaration::{Body, Item},
    value,
};
use crate::{
    diagnostic::{Diagnostics, Error},
    site::Site,
    syntax::{Element, Kind},
};

/// `bar battery = <…>;` and its like.
pub fn element(written: &Element<'_>, diagnostics: &mut Diagnostics) -> Item {
    let (kind, label) = (written.kind, &written.members.name);
    let known: &[_] = if kind == Kind::Number { &["minus"] } else { &[] };
    let options = Binding::new(&written.options, known, kind.noun(), label.site, diagnostics);
    let minus = options.optional("minus", value::reference, diagnostics);
    let members = value::references(&written.members);
    let members = members.and_then(|members| filled(kind, members, written.members.value_site()));
    Item {
        labels: vec![label.clone()],
        docs: written.docs.to_vec(),
        site: label.site,
        node: None,
        body: Body::Group { kind, members: diagnostics.ok(members).unwrap_or_default(), minus },
    }
}

pub fn filled<T>(kind: Kind, members: Vec<T>, site: Site) -> Result<Vec<T>, Error> {
    let member = match kind {
        _ if !members.is_empty() => return Ok(members),
        Kind::Sign => "segment",
        Kind::Bar => "step",
        Kind::Choice => "sign",
        Kind::Number => "digit",
    };
    Err(Error::new(site, format!("this {} is empty", kind.noun()))
        .help(format!("give it at least one {member}, or remove it")))
}
