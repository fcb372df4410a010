//! The devicetree form.

use super::{
    ast::{Entry, Node, Statement},
    parser::Parser,
    value,
};
use crate::{error::Error, read::undefined, site::Name};

/// `None` for a statement that means nothing to a layout.
pub fn top_level<'t>(parser: &mut Parser<'t, '_>) -> Result<Option<Statement<'t>>, Error> {
    if parser.eat_directive("dts-v1") || parser.eat_directive("plugin") {
        return parser.semicolon().map(|()| None);
    }
    if parser.eat_directive("memreserve") {
        parser.single_word("an address")?;
        parser.single_word("a length")?;
        return parser.semicolon().map(|()| None);
    }
    if parser.eat_directive("delete-node") {
        let target = value::reference(parser)?;
        return parser.semicolon().map(|()| Some(Statement::Delete(target)));
    }
    if parser.eat_directive("omit-if-no-ref") && parser.is(0, '&') {
        value::reference(parser)?;
        return parser.semicolon().map(|()| None);
    }
    if parser.eat('/') {
        return Ok(Some(Statement::Root(body(parser)?)));
    }
    let docs = parser.docs();
    let labels = labels(parser)?;
    if parser.is(0, '&') {
        let target = value::reference(parser)?;
        return Ok(Some(Statement::Amend { labels, target, entries: body(parser)? }));
    }
    if parser.is(0, '#') && parser.is(1, '[') {
        return Err(parser.expected("a statement").help("only the `struct` line takes attributes"));
    }
    let name = parser.name("a statement")?;
    if parser.is(0, '=') {
        return Err(Error::new(name.site, format!("`{}` is outside any chip or node", name.value))
            .help("rows and properties go in `chip pcf8576 { … }`; an element is `bar b = <…>;`"));
    }
    if parser.is(0, '(') {
        return Err(undefined(&name.value, name.site, true));
    }
    let node = Node { docs, labels, name, entries: body(parser)? };
    Ok(Some(Statement::Root(vec![Entry::Node(node)])))
}

fn body<'t>(parser: &mut Parser<'t, '_>) -> Result<Vec<Entry<'t>>, Error> {
    let mut entries = Vec::new();
    parser.block(|parser| entry(parser).map(|entry| entries.push(entry)))?;
    parser.semicolon()?;
    Ok(entries)
}

fn entry<'t>(parser: &mut Parser<'t, '_>) -> Result<Entry<'t>, Error> {
    let docs = parser.docs();
    parser.eat_directive("omit-if-no-ref");
    let entry = if parser.eat_directive("delete-node") {
        Entry::DeleteNode(parser.name("a node's name")?)
    } else if parser.eat_directive("delete-property") {
        Entry::DeleteProperty(parser.name("a property's name")?)
    } else if parser.is(1, '(') && parser.word(0).is_some() {
        let len = value::word_or_call(parser)?;
        let name = parser.single_word("a name")?;
        parser.skip(len - 1);
        parser.eat(';');
        return Ok(Entry::Call(name));
    } else {
        let labels = labels(parser)?;
        let name = parser.name("a property or a node")?;
        if parser.is(0, '{') {
            return Ok(Entry::Node(Node { docs, labels, name, entries: body(parser)? }));
        }
        Entry::Property(value::property(parser, name)?)
    };
    parser.semicolon().map(|()| entry)
}

fn labels(parser: &mut Parser<'_, '_>) -> Result<Vec<Name>, Error> {
    let mut labels = Vec::new();
    while parser.is(1, ':') {
        labels.push(parser.label()?);
        parser.skip(1);
    }
    Ok(labels)
}
