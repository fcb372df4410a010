//! Directives and includes.

mod condition;
mod define;
mod directive;
mod files;
mod integer;
mod ready_made;

use proc_macro2::TokenStream;

use self::{
    condition::{Branches, Judge},
    define::Defines,
    directive::{CONDITIONALS, ends_in_time, is_directive, is_guard, nothing_more},
};
pub use self::{
    files::Files,
    integer::{evaluate, undefined},
};
use crate::{
    diagnostic::{Diagnostics, Error},
    lex::{Kind, Token, flatten, lex},
    limit,
    site::{Extent, Site},
};

pub fn tokens(
    body: TokenStream,
    files: &mut Files<'_>,
    diagnostics: &mut Diagnostics,
) -> Vec<Token> {
    let mut reader = Reader {
        files,
        diagnostics,
        defines: Defines::default(),
        skipped: None,
        open: Vec::new(),
        once: Vec::new(),
        out: Vec::new(),
    };
    let result = reader.read(&flatten(body));
    reader.diagnostics.ok(result);
    reader.out
}

struct Reader<'a, 'f> {
    files: &'a mut Files<'f>,
    /// For mistakes after which reading can go on. The others are returned.
    diagnostics: &'a mut Diagnostics,
    defines: Defines,
    /// The first `#include <…>` that was not found.
    skipped: Option<String>,
    /// The files being read, outermost first.
    open: Vec<usize>,
    /// The files with `#pragma once`.
    once: Vec<usize>,
    out: Vec<Token>,
}

impl Reader<'_, '_> {
    fn read(&mut self, mut rest: &[Token]) -> Result<(), Error> {
        let mut branches = Branches::default();
        let is_include = |name: &Token| name.word() == Some("include");
        while let [token, after @ ..] = rest {
            rest = match after {
                [name, after @ ..] if token.is('#') && token.starts_line && is_directive(name) => {
                    let len = after.iter().take_while(|token| !token.starts_line).count();
                    let (line, after) = after.split_at(len);
                    let site = token.site.to(line.last().unwrap_or(name).site);
                    self.directive(&name.to_string(), site, line, after, &mut branches)?;
                    after
                }
                _ if !branches.active() => after,
                [name, after @ ..] if token.is('#') && is_include(name) => {
                    self.include(name.site, after)?
                }
                [name, slash, after @ ..] if token.is('/') && is_include(name) && slash.is('/') => {
                    self.include(name.site, after)?
                }
                [name, ..] if token.is('#') && is_directive(name) => {
                    let message = format!("`#{name}` works only at the start of a line in a file");
                    return Err(Error::new(token.site.to(name.site), message)
                        .help("move this part to a file, and `#include` that"));
                }
                _ => {
                    self.emit(token.clone())?;
                    after
                }
            };
        }
        branches.finish()
    }

    fn emit(&mut self, mut token: Token) -> Result<(), Error> {
        let start = self.out.len();
        token.site.order = start;
        self.defines.expand(token, &mut self.out)?;
        for token in &self.out[start..] {
            if let Kind::Invalid(why) = &token.kind {
                self.diagnostics.push(Error::new(token.site, &**why));
            }
        }
        Ok(())
    }

    /// `line` is what follows the directive's name, and `after` the rest of the file.
    fn directive(
        &mut self,
        directive: &str,
        site: Site,
        line: &[Token],
        after: &[Token],
        branches: &mut Branches,
    ) -> Result<(), Error> {
        let site = Site { order: self.out.len(), ..site };
        let name = line.first().filter(|name| name.identifier().is_some());
        let name = name.ok_or_else(|| Error::new(site, format!("`#{directive}` needs a name")));
        if CONDITIONALS.contains(&directive) {
            if branches.is_read(directive) {
                ends_in_time(directive, line)?;
            }
            let mut judge = Judge { defines: &mut self.defines, skipped: self.skipped.as_deref() };
            return branches.follow(directive, site, || match directive {
                "if" | "elif" => judge.holds(line, site),
                "ifdef" | "elifdef" => judge.is_defined(name?),
                _ => {
                    let name = name?;
                    if is_guard(name, after) {
                        judge.skipped = None;
                    }
                    Ok(!judge.is_defined(name)?)
                }
            });
        }
        match directive {
            _ if !branches.active() => {}
            "define" => self.defines.define(name?, &line[1..]),
            "undef" => {
                self.defines.undefine(name?);
                nothing_more(directive, &line[1..])?;
            }
            "include" => {
                // A macro may stand for the file's name.
                let mut tokens = line.to_vec();
                if let Ok(name) = name {
                    tokens.clear();
                    self.defines.expand(name.clone(), &mut tokens)?;
                    tokens.extend_from_slice(&line[1..]);
                }
                nothing_more(directive, self.include(site, &tokens)?)?;
            }
            "pragma" if name.is_ok_and(|name| name.word() == Some("once")) => {
                self.once.extend(self.open.last());
            }
            "error" => self.diagnostics.push(Error::new(site, "the layout reached an `#error`")),
            _ => {}
        }
        Ok(())
    }

    /// Reads the file that `tokens` start by naming, and gives the tokens after the name.
    fn include<'t>(&mut self, keyword: Site, tokens: &'t [Token]) -> Result<&'t [Token], Error> {
        let (name, optional, len) = match tokens {
            [Token { kind: Kind::Text(name), .. }, ..] => Some((name.to_string(), false, 1)),
            [open, rest @ ..] if open.is('<') => rest
                .iter()
                .position(|t| t.is('>'))
                .map(|len| (rest[..len].iter().map(Token::to_string).collect(), true, len + 2)),
            _ => None,
        }
        .ok_or_else(|| Error::new(keyword, "expected a file's name in quotes after `include`"))?;
        let site = Site { order: self.out.len(), ..tokens[0].site.to(tokens[len - 1].site) };
        match self.files.open(&name, site)? {
            Some(source) if self.once.contains(&source) => {}
            Some(source) => self.enter(source, site)?,
            None if optional && ready_made::folder(&name).is_none() => {
                self.skipped = self.skipped.take().or(Some(name))
            }
            None => self.diagnostics.push(files::not_found(&name, site)),
        }
        // Habit ends a statement with `;`, which is harmless here.
        let semicolon = tokens.get(len).is_some_and(|next| next.is(';'));
        Ok(&tokens[len + usize::from(semicolon)..])
    }

    fn enter(&mut self, source: usize, site: Site) -> Result<(), Error> {
        let file = &self.files.sources()[source];
        // A guard ends a circle on its second round, so only a third is endless.
        if self.open.iter().filter(|&&open| open == source).count() == 2 {
            return Err(Error::new(site, format!("`{}` includes itself", file.shown))
                .help("remove this include, or give the file an `#ifndef` guard"));
        }
        limit::INCLUDE_DEPTH.check(self.open.len() + 1, site)?;
        let at = |start, end| Site { extent: Some(Extent { source, start, end }), ..site };
        let tokens = lex(&file.text, at);
        self.open.push(source);
        self.read(&tokens)?;
        self.open.pop();
        Ok(())
    }
}
