//! `#if` and its kin.

use super::{
    define::{Defines, Definition},
    integer::{evaluate, undefined},
};
use crate::{
    diagnostic::Error,
    lex::{Kind, Token},
    site::Site,
};

/// The conditionals that are open in one file.
#[derive(Default)]
pub struct Branches(Vec<Branch>);

struct Branch {
    site: Site,
    active: bool,
    /// No later arm can be active: an earlier one was, or the whole is skipped.
    settled: bool,
    had_else: bool,
}

impl Branches {
    pub fn active(&self) -> bool {
        self.0.last().is_none_or(|branch| branch.active)
    }

    /// Whether a conditional directive stands outside every arm that is skipped as a whole.
    pub fn is_read(&self, directive: &str) -> bool {
        let own = usize::from(!directive.starts_with("if"));
        self.0.iter().rev().nth(own).is_none_or(|outer| outer.active)
    }

    /// Follows a conditional directive. `holds` is asked only if the answer matters.
    pub fn follow(
        &mut self,
        directive: &str,
        site: Site,
        holds: impl FnOnce() -> Result<bool, Error>,
    ) -> Result<(), Error> {
        if directive.starts_with("if") {
            self.0.push(Branch { site, active: false, settled: !self.active(), had_else: false });
        }
        let Some(branch) = self.0.last_mut() else {
            return Err(Error::new(site, format!("`#{directive}` has no `#if` before it")));
        };
        if directive == "endif" {
            self.0.pop();
            return Ok(());
        }
        if branch.had_else {
            return Err(Error::new(site, format!("`#{directive}` comes after `#else`")));
        }
        branch.had_else = directive == "else";
        branch.active = !branch.settled && (branch.had_else || holds()?);
        branch.settled |= branch.active;
        Ok(())
    }

    pub fn finish(self) -> Result<(), Error> {
        self.0.last().map_or(Ok(()), |open| Err(Error::new(open.site, "this has no `#endif`")))
    }
}

/// Decides conditions.
pub struct Judge<'a> {
    pub defines: &'a mut Defines,
    /// A header that was not found, and might define any name.
    pub skipped: Option<&'a str>,
}

impl Judge<'_> {
    pub fn is_defined(&self, name: &Token) -> Result<bool, Error> {
        match (self.defines.get(name.word().unwrap_or_default()), self.skipped) {
            (None, Some(header)) => Err(Error::new(
                name.site,
                format!(
                    "cannot tell whether `{name}` is defined, since `<{header}>` was not found"
                ),
            )
            .help(format!(
                "`#define` or `#undef` `{name}` first: a guess might wire the glass wrongly"
            ))),
            (None | Some(Definition::Undefined), _) => Ok(false),
            (Some(_), _) => Ok(true),
        }
    }

    pub fn holds(&mut self, mut rest: &[Token], site: Site) -> Result<bool, Error> {
        let number = |token: &Token, value: bool| Token {
            kind: Kind::Word(if value { "1" } else { "0" }.into()),
            ..token.clone()
        };
        let mut tokens = Vec::new();
        while let [token, after @ ..] = rest {
            rest = after;
            if token.word() != Some("defined") {
                self.defines.expand(token.clone(), &mut tokens)?;
                continue;
            }
            let name;
            (name, rest) = match after {
                [open, name, close, rest @ ..] if open.is('(') && close.is(')') => (name, rest),
                [name, rest @ ..] if name.identifier().is_some() => (name, rest),
                _ => return Err(Error::new(token.site, "expected a name after `defined`")),
            };
            tokens.push(number(name, self.is_defined(name)?));
        }
        // As in C, a name that is left counts as 0.
        for at in 0..tokens.len() {
            let Some(name) = tokens[at].identifier() else { continue };
            if tokens.get(at + 1).is_some_and(|next| next.is('(')) {
                return Err(undefined(name, tokens[at].site, true));
            }
            self.is_defined(&tokens[at])?;
            tokens[at] = number(&tokens[at], false);
        }
        Ok(evaluate(&tokens, site)? != 0)
    }
}
