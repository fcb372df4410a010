//! `#define` and `#undef`.

use std::{collections::HashMap, rc::Rc};

use crate::lex::Token;
use crate::{diagnostic::Error, limit};

#[derive(Clone)]
pub enum Definition {
    Object(Rc<[Token]>),
    /// Never expanded. It is an error only where its value is needed.
    Function,
    /// Known not to be defined, whatever a skipped header holds.
    Undefined,
}

#[derive(Default)]
pub struct Defines {
    names: HashMap<String, Definition>,
    /// The macros being expanded. As in C, none expands within itself.
    active: Vec<String>,
    expanded: usize,
}

impl Defines {
    pub fn get(&self, name: &str) -> Option<&Definition> {
        self.names.get(name)
    }

    pub fn define(&mut self, name: &Token, body: &[Token]) {
        let touches =
            |next: &Token| next.site.extent.map(|at| at.start) == name.site.extent.map(|at| at.end);
        let definition = match body.first() {
            Some(next) if next.is('(') && touches(next) => Definition::Function,
            _ => Definition::Object(body.into()),
        };
        self.names.insert(name.to_string(), definition);
    }

    pub fn undefine(&mut self, name: &Token) {
        self.names.insert(name.to_string(), Definition::Undefined);
    }

    /// Appends `token`, or what it stands for. An error in that points at `token`.
    pub fn expand(&mut self, mut token: Token, out: &mut Vec<Token>) -> Result<(), Error> {
        let (name, body) = match token.word().and_then(|word| self.names.get_key_value(word)) {
            Some((name, Definition::Object(body))) if !self.active.contains(name) => (name, body),
            _ => {
                out.push(token);
                return Ok(());
            }
        };
        self.expanded += body.len();
        limit::EXPANSION.check(self.expanded, token.site)?;
        limit::NESTING.check(self.active.len() + 1, token.site)?;
        let body = Rc::clone(body);
        self.active.push(name.clone());
        let result = body.iter().try_for_each(|part| {
            let (kind, docs) = (part.kind.clone(), std::mem::take(&mut token.docs));
            self.expand(Token { kind, site: token.site, starts_line: false, docs }, out)
        });
        self.active.pop();
        result
    }
}
