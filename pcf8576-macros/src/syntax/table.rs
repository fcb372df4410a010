//! The table form.

use super::{
    ast::{Element, Kind, Line, Property, Role, Table, Value},
    glass,
    parser::Parser,
    value,
};
use crate::{
    diagnostic::{Error, list, nearest},
    site::{Name, Sited},
};

const ELEMENTS: [(&str, Kind); 5] = [
    ("number", Kind::Number),
    ("text", Kind::Number),
    ("bar", Kind::Bar),
    ("sign", Kind::Sign),
    ("choice", Kind::Choice),
];

fn kind(keyword: &str) -> Option<Kind> {
    ELEMENTS.iter().find(|(word, _)| *word == keyword).map(|&(_, kind)| kind)
}

pub fn element<'t>(parser: &mut Parser<'t, '_>, keyword: &str) -> Result<Element<'t>, Error> {
    let docs = parser.docs();
    let site = parser.single_word("a statement")?.site;
    let Some(kind) = kind(keyword) else {
        let keywords =
            ["chip", "glass", "partial", "allow"].into_iter().chain(ELEMENTS.map(|(word, _)| word));
        if keyword == "wire" {
            let error = Error::new(site, "`wire` is outside any chip");
            return Err(error.help("put it in the `chip` whose pins it names"));
        }
        return Err(Error::new(site, format!("unknown statement `{keyword}`"))
            .suggest(nearest(keyword, keywords.clone()))
            .help(format!("a statement is a node, or starts with {}", list(keywords, "or"))));
    };
    let label = parser.label()?;
    if !parser.is(0, '=') {
        return Err(parser.expected("`=`"));
    }
    let mut members = value::property(parser, label)?;
    let mut options = flags(&mut members);
    while parser.eat(',') {
        let name = parser.name("an option")?;
        let mut option = value::property(parser, name)?;
        options.extend(flags(&mut option));
        options.push(option);
    }
    parser.semicolon().map(|()| Element { docs, kind, members, options })
}

/// In `<…>, rotated` the option is parsed as a further value. This moves such words out of the
/// property, and makes a flag of each.
fn flags<'t>(property: &mut Property<'t>) -> Vec<Property<'t>> {
    let mut flags = Vec::new();
    while let [_, .., Sited { value: Value::Other([word]), site }] = property.values.as_slice()
        && let Some(name) = word.identifier()
    {
        flags.push(Property { name: Name { value: name.into(), site: *site }, values: Vec::new() });
        property.values.pop();
    }
    flags.reverse();
    flags
}

/// A keyword and a list of words, such as `partial d1, d2;`.
pub fn words(parser: &mut Parser<'_, '_>, what: &str) -> Result<Vec<Name>, Error> {
    parser.skip(1);
    let mut words = vec![parser.single_word(what)?];
    while parser.eat(',') {
        words.push(parser.single_word(what)?);
    }
    parser.semicolon().map(|()| words)
}

pub fn chip<'t>(parser: &mut Parser<'t, '_>) -> Result<Table<'t>, Error> {
    parser.skip(1);
    let part = parser.name("a part")?;
    let mut table =
        Table { part, properties: vec![], lines: vec![], wires: vec![], partial: vec![] };
    parser.block(|parser| line(parser, &mut table))?;
    parser.eat(';');
    Ok(table)
}

fn line<'t>(parser: &mut Parser<'t, '_>, table: &mut Table<'t>) -> Result<(), Error> {
    match parser.keyword() {
        Some("partial") => {
            return words(parser, "a digit").map(|digits| table.partial.extend(digits));
        }
        Some("wire") => return glass::wire(parser).map(|wire| table.wires.push(wire)),
        Some(keyword)
            if ["chip", "glass", "allow"].contains(&keyword) || kind(keyword).is_some() =>
        {
            let help = format!("`{keyword}` goes after the chip's closing brace");
            return Err(parser.expected("a line of cells or a property").help(help));
        }
        _ => {}
    }
    let name = parser.name("a line of cells or a property")?;
    if name.value == "columns" {
        let columns = items(parser, |parser| parser.single_word("a column such as `BP0`"))?;
        table.lines.push(Line::Columns(Sited { value: columns, site: name.site }));
    } else if name.value.ends_with(|c: char| c.is_ascii_digit()) {
        let cells = items(parser, |parser| parser.sited(cell))?;
        table.lines.push(Line::Row { name, cells });
    } else {
        table.properties.push(value::property(parser, name)?);
    }
    parser.semicolon()
}

/// `= x y z`, with or without commas.
fn items<'t, 'e, T>(
    parser: &mut Parser<'t, 'e>,
    item: impl Fn(&mut Parser<'t, 'e>) -> Result<T, Error>,
) -> Result<Vec<T>, Error> {
    parser.expect('=')?;
    let mut items = Vec::new();
    // A word before `=` starts the next line, so the `;` of this one is missing.
    while parser.peek(0).is_some() && !(parser.is(0, ';') || parser.is(0, '}') || parser.is(1, '='))
    {
        items.push(item(parser)?);
        parser.eat(',');
    }
    Ok(items)
}

fn cell<'t>(parser: &mut Parser<'t, '_>) -> Result<Vec<Role<'t>>, Error> {
    let mut roles = Vec::new();
    if parser.word(0) == Some("_") {
        parser.skip(1);
        return Ok(roles);
    }
    while roles.is_empty() || parser.eat('+') {
        if parser.word(0).is_none() {
            let help = "a cell is `_` for nothing, a name, a piece such as `d1.a`, or several joined by `+`";
            return Err(parser.expected("a cell").help(help));
        }
        let (docs, label) = (parser.docs(), parser.label()?);
        let piece =
            parser.eat('.').then(|| parser.single_word("a piece of a digit")).transpose()?;
        roles.push(Role { docs, label, piece });
    }
    Ok(roles)
}
