//! What follows a property's `=`.

use super::{
    ast::{Cell, Property, Reference, Value},
    parser::Parser,
};
use crate::{
    diagnostic::Error,
    lex::{Kind, Token},
    site::Name,
};

/// The rest of a property, up to its `;`, or up to a `, name =` that starts an option.
pub fn property<'t>(parser: &mut Parser<'t, '_>, name: Name) -> Result<Property<'t>, Error> {
    let mut values = Vec::new();
    let mut more = parser.eat('=');
    while more {
        skip_labels(parser);
        values.push(parser.sited(value)?);
        skip_labels(parser);
        more = !(parser.word(1).is_some() && parser.is(2, '=')) && parser.eat(',');
    }
    Ok(Property { name, values })
}

fn value<'t>(parser: &mut Parser<'t, '_>) -> Result<Value<'t>, Error> {
    if parser.eat_directive("bits") {
        parser.single_word("a number of bits")?;
        return cells(parser).map(|_| Value::Other(&[]));
    }
    let included = parser.eat_directive("incbin");
    let len = match parser.peek(0).map(|token| &token.kind) {
        Some(Kind::Punct('<')) => return cells(parser).map(Value::Cells),
        Some(Kind::Punct('&')) => return reference(parser).map(|_| Value::Other(&[])),
        Some(Kind::Text(text)) => {
            parser.skip(1);
            return Ok(Value::Text(text));
        }
        Some(Kind::Punct('[')) => parser.bracketed(0, '[', ']')?,
        Some(Kind::Punct('(')) if included => parser.bracketed(0, '(', ')')?,
        Some(Kind::Word(_)) => word_or_call(parser)?,
        _ => return Err(parser.expected("a value such as `<1>` or `\"text\"`")),
    };
    Ok(Value::Other(parser.take(len)))
}

fn cells<'t>(parser: &mut Parser<'t, '_>) -> Result<Vec<Cell<'t>>, Error> {
    parser.expect('<')?;
    let mut cells = Vec::new();
    loop {
        while parser.word(0).is_some() && parser.is(1, ':') {
            parser.skip(2);
        }
        let len = match parser.peek(0).map(|token| &token.kind) {
            Some(Kind::Punct('>')) => break,
            Some(Kind::Punct('&')) => {
                cells.push(Cell::Reference(reference(parser)?));
                continue;
            }
            Some(Kind::Punct('(')) => parser.bracketed(0, '(', ')')?,
            Some(Kind::Word(_)) if parser.is(1, '.') && parser.word(2).is_some() => 3,
            Some(Kind::Word(_)) => word_or_call(parser)?,
            Some(Kind::Character(_)) => 1,
            Some(Kind::Punct(',')) => {
                return Err(parser.expected("a cell").help("only spaces stand between cells"));
            }
            None | Some(Kind::Punct(';' | '}')) => return Err(parser.expected_after("`>`")),
            Some(_) => {
                let help = "a cell is a number, a `&label`, or an expression in parentheses";
                return Err(parser.expected("a cell").help(help));
            }
        };
        cells.push(Cell::Integer(parser.sited(|parser| Ok(parser.take(len)))?));
    }
    parser.skip(1);
    Ok(cells)
}

/// How many tokens a word spans, with its arguments if it is a function-like macro.
fn word_or_call(parser: &mut Parser<'_, '_>) -> Result<usize, Error> {
    let called = parser.peek(0).and_then(Token::identifier).is_some() && parser.is(1, '(');
    Ok(1 + if called { parser.bracketed(1, '(', ')')? } else { 0 })
}

pub fn reference(parser: &mut Parser<'_, '_>) -> Result<Reference, Error> {
    parser.expect('&')?;
    if parser.is(0, '{') && parser.is(1, '/') {
        let len = parser.bracketed(0, '{', '}')?;
        let path = |tokens: &[Token]| tokens[1..len - 1].iter().map(Token::to_string).collect();
        let target = parser.sited(|parser| Ok(path(parser.take(len))))?;
        return Ok(Reference { target, part: None });
    }
    let target = parser.single_word("a label")?;
    let part = parser.eat('.').then(|| parser.single_word("a part of a digit")).transpose()?;
    Ok(Reference { target, part })
}

/// Devicetree lets a label mark a place within a value. Nothing can refer to one from a layout.
fn skip_labels(parser: &mut Parser<'_, '_>) {
    // `label: node {` after a value is a missing `;`.
    while parser.word(0).is_some() && parser.is(1, ':') && parser.word(2).is_none() {
        parser.skip(2);
    }
}
