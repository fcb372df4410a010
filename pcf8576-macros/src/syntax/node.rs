//! The devicetree form.

use super::{
    ast::{Entry, Node, Statement},
    parser::Parser,
    value,
};
use crate::{diagnostic::Error, lex::Token, preprocess::undefined, site::Name};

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
    let (name, called) = name_or_call(parser, "a statement")?;
    if called && !parser.is(0, '{') {
        // No board's macro is inline, so there this is a slip such as `partial(d1);`.
        if name.site.extent.is_none() || !labels.is_empty() {
            return Err(undefined(&name.value, name.site, true));
        }
        parser.eat(';');
        return Ok(None);
    }
    if name.value == "partial" && (parser.is(0, '<') || parser.is(0, '&')) {
        return Err(parser.expected("a digit").help("write its label alone, as in `partial d1;`"));
    }
    if name.value == "minus" && parser.is(0, '=') {
        return Err(Error::new(name.site, "`minus` is outside its number")
            .help("join it to the number with `,` in place of the `;`"));
    }
    if parser.is(0, '=') {
        return Err(Error::new(name.site, format!("`{}` is outside any chip or node", name.value))
            .help("rows and properties go in `chip pcf8576 { … }`; an element is `bar b = <…>;`"));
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
    } else {
        let labels = labels(parser)?;
        let (name, called) = name_or_call(parser, "a property or a node")?;
        if parser.is(0, '{') {
            return Ok(Entry::Node(Node { docs, labels, name, entries: body(parser)? }));
        }
        if called {
            parser.eat(';');
            return Ok(Entry::Call(name));
        }
        Entry::Property(value::property(parser, name)?)
    };
    parser.semicolon().map(|()| entry)
}

/// A name, and whether a macro's arguments follow. In `ram@BASE(1) { … }` they are part of a
/// node's name, which they tell from its siblings'.
fn name_or_call(parser: &mut Parser<'_, '_>, what: &str) -> Result<(Name, bool), Error> {
    let mut name = parser.name(what)?;
    let called = parser.is(0, '(');
    if called {
        let arguments = parser.arguments()?;
        if parser.is(0, '{') {
            name.value.extend(arguments.iter().map(Token::to_string));
        }
    }
    Ok((name, called))
}

fn labels(parser: &mut Parser<'_, '_>) -> Result<Vec<Name>, Error> {
    let mut labels = Vec::new();
    while parser.is(1, ':') {
        labels.push(parser.label()?);
        parser.skip(1);
    }
    Ok(labels)
}
