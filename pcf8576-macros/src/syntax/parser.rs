//! A cursor over tokens, with the pieces of grammar that both forms share.

use crate::{
    diagnostic::{Diagnostics, Error},
    lex::{Kind, Token},
    limit,
    site::{Name, Site, Sited},
};

pub struct Parser<'t, 'e> {
    tokens: &'t [Token],
    at: usize,
    /// How many braces are open.
    depth: usize,
    labels: usize,
    pub diagnostics: &'e mut Diagnostics,
}

impl<'t, 'e> Parser<'t, 'e> {
    pub fn new(tokens: &'t [Token], diagnostics: &'e mut Diagnostics) -> Self {
        Self { tokens, at: 0, depth: 0, labels: 0, diagnostics }
    }

    pub fn peek(&self, ahead: usize) -> Option<&'t Token> {
        self.tokens.get(self.at + ahead)
    }

    pub fn word(&self, ahead: usize) -> Option<&'t str> {
        self.peek(ahead)?.word()
    }

    pub fn is(&self, ahead: usize, punct: char) -> bool {
        self.peek(ahead).is_some_and(|token| token.is(punct))
    }

    /// The first of two words. Only a statement of the table form starts so, which leaves every
    /// keyword free to be a label or a node's name.
    pub fn keyword(&self) -> Option<&'t str> {
        self.word(1).and(self.word(0))
    }

    pub fn docs(&self) -> &'t [String] {
        self.peek(0).map_or(&[], |token| &token.docs)
    }

    pub fn skip(&mut self, count: usize) {
        self.at += count;
    }

    pub fn eat(&mut self, punct: char) -> bool {
        let found = self.is(0, punct);
        self.skip(found.into());
        found
    }

    /// Takes a directive such as `/delete-node/`.
    pub fn eat_directive(&mut self, name: &str) -> bool {
        let start = self.at;
        let found = self.eat('/') && self.name("").is_ok_and(|n| n.value == name) && self.eat('/');
        if !found {
            self.at = start;
        }
        found
    }

    pub fn expect(&mut self, punct: char) -> Result<(), Error> {
        if self.eat(punct) { Ok(()) } else { Err(self.expected(&format!("`{punct}`"))) }
    }

    pub fn expected(&self, what: &str) -> Error {
        match self.peek(0) {
            Some(token) => Error::new(token.site, format!("expected {what}, found `{token}`")),
            None => self.expected_after(what),
        }
    }

    pub fn expected_after(&self, what: &str) -> Error {
        Error::new(self.tokens[self.at - 1].site, format!("expected {what} after this"))
    }

    /// Ends a statement. If only the `;` is missing, parsing goes on as if it were there.
    pub fn semicolon(&mut self) -> Result<(), Error> {
        match self.peek(0).map(|token| &token.kind) {
            Some(Kind::Punct(';')) => self.skip(1),
            None | Some(Kind::Word(_) | Kind::Punct('}' | '&' | '/' | '#')) => {
                self.diagnostics.push(self.expected_after("`;`"));
            }
            Some(_) => return Err(self.expected("`;`")),
        }
        Ok(())
    }

    /// Runs `parse`, and gives the site of what it took too.
    pub fn sited<T>(
        &mut self,
        parse: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<Sited<T>, Error> {
        let start = self.at;
        let value = parse(self)?;
        Ok(Sited { value, site: self.tokens[start].site.to(self.tokens[self.at - 1].site) })
    }

    pub fn single_word(&mut self, what: &str) -> Result<Name, Error> {
        let word = self.word(0).ok_or_else(|| self.expected(what))?;
        Ok(Name { value: word.into(), site: self.take(1)[0].site })
    }

    /// A label that is being declared.
    pub fn label(&mut self) -> Result<Name, Error> {
        let label = self.single_word("a label")?;
        let text = &label.value;
        if text.starts_with(|c: char| c.is_ascii_digit()) || text.chars().all(|c| c == '_') {
            let part = text.trim_start_matches(|c: char| c.is_ascii_digit()).to_ascii_lowercase();
            let digit = &text[..text.len() - part.len()];
            let help = match part.as_str() {
                "a" | "b" | "c" | "d" | "e" | "f" | "g" | "dp" => {
                    format!("a part of a digit is written `d{digit}.{part}`")
                }
                _ => "start it with a letter, or write `_` in a cell that has nothing".into(),
            };
            self.diagnostics
                .push(Error::new(label.site, format!("`{text}` cannot be a label")).help(help));
            // The statement is whole, so the rest of it can be read.
            return Ok(Name { value: format!("bad{text}"), site: label.site });
        }
        self.labels += 1;
        limit::LABELS.check(self.labels, label.site).inspect_err(|_| self.give_up())?;
        Ok(label)
    }

    /// The name of a node or a property, such as `pcf8576@38` or `#address-cells`.
    pub fn name(&mut self, what: &str) -> Result<Name, Error> {
        let mut len = usize::from(self.is(0, '#'));
        self.word(len).ok_or_else(|| self.expected(what))?;
        len += 1;
        while "-,.@+?#*".chars().any(|joint| self.is(len, joint)) {
            len += if self.word(len + 1).is_some() { 2 } else { 1 };
        }
        self.sited(|parser| Ok(parser.take(len).iter().map(Token::to_string).collect()))
    }

    pub fn take(&mut self, count: usize) -> &'t [Token] {
        self.skip(count);
        &self.tokens[self.at - count..self.at]
    }

    /// How many tokens the brackets that open `ahead` of here span. They end with the statement.
    pub fn bracketed(&mut self, ahead: usize, open: char, close: char) -> Result<usize, Error> {
        self.span(ahead, [open, close], |token| token.is(';'))
    }

    /// Takes a macro's arguments, which may be whole statements.
    pub fn arguments(&mut self) -> Result<&'t [Token], Error> {
        self.span(0, ['(', ')'], |_| false).map(|len| self.take(len))
    }

    fn span(
        &mut self,
        ahead: usize,
        [open, close]: [char; 2],
        is_end: fn(&Token) -> bool,
    ) -> Result<usize, Error> {
        let rest = &self.tokens[self.at + ahead..];
        let (mut depth, mut len) = (0, 0);
        for token in rest.iter().take_while(|token| !is_end(token)) {
            depth += i32::from(token.is(open)) - i32::from(token.is(close));
            len += 1;
            if depth == 0 {
                return Ok(len);
            }
        }
        // Otherwise each later bracket would search the same tokens again.
        self.skip(ahead + len);
        Err(unclosed(rest[0].site, open, close))
    }

    /// `{ … }`, with `entry` for each statement in it.
    pub fn block(
        &mut self,
        mut entry: impl FnMut(&mut Self) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let open = self.sited(|parser| parser.expect('{'))?.site;
        limit::NESTING.check(self.depth + 1, open).inspect_err(|_| self.give_up())?;
        self.depth += 1;
        while self.peek(0).is_some() && !self.is(0, '}') {
            self.recover(&mut entry);
        }
        self.depth -= 1;
        if !self.eat('}') {
            self.diagnostics.stop(unclosed(open, '{', '}'));
        }
        Ok(())
    }

    /// Runs `parse` on one statement. If it fails, this reports why and finds the next statement.
    pub fn recover<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T, Error>) -> Option<T> {
        let error = match parse(self) {
            Ok(value) => return Some(value),
            Err(error) => error,
        };
        self.diagnostics.push(error);
        if self.peek(0).is_none() {
            self.diagnostics.close_if_any();
        }
        let mut depth = 0;
        while let Some(token) = self.peek(0) {
            if token.is('}') && depth == 0 && self.depth > 0 {
                break;
            }
            self.skip(1);
            depth += i32::from(token.is('{')) - i32::from(token.is('}'));
            if depth <= 0 && (token.is(';') || token.is('}')) {
                self.eat(';');
                break;
            }
        }
        None
    }

    fn give_up(&mut self) {
        self.at = self.tokens.len();
    }
}

fn unclosed(site: Site, open: char, close: char) -> Error {
    Error::new(site, format!("this `{open}` has no closing `{close}`"))
}
