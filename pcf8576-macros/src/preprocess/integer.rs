//! C integer expressions, for cells and for `#if`.

use crate::lex::{Kind, Token};
use crate::{diagnostic::Error, limit, site::Site};

/// The binary operators and how tightly each binds. One that starts like another comes before it.
#[rustfmt::skip]
const OPERATORS: [(&str, u8); 18] = [
    ("||", 1), ("&&", 2), ("|", 3), ("^", 4), ("&", 5), ("==", 6), ("!=", 6), ("<<", 8), (">>", 8),
    ("<=", 7), (">=", 7), ("<", 7), (">", 7), ("+", 9), ("-", 9), ("*", 10), ("/", 10), ("%", 10),
];

/// `site` is that of the whole expression.
pub fn evaluate(tokens: &[Token], site: Site) -> Result<i64, Error> {
    let mut expression = Expression { rest: tokens, site, depth: 0 };
    let value = expression.conditional()?;
    match expression.rest {
        [] => value.ok_or_else(|| Error::new(site, "this overflows or divides by zero")),
        _ => Err(expression.expected("an operator")),
    }
}

/// `None` is an undefined result, which is no error where `&&`, `||` or `?` passes over it.
type Value = Option<i64>;

struct Expression<'a> {
    rest: &'a [Token],
    site: Site,
    depth: usize,
}

impl Expression<'_> {
    fn conditional(&mut self) -> Result<Value, Error> {
        let condition = self.binary(1)?;
        if !self.eat("?") {
            return Ok(condition);
        }
        let yes = self.nested(Self::conditional)?;
        self.expect(":")?;
        let no = self.nested(Self::conditional)?;
        Ok(condition.and_then(|condition| if condition != 0 { yes } else { no }))
    }

    fn binary(&mut self, loosest: u8) -> Result<Value, Error> {
        let mut left = self.unary()?;
        while let Some(&(operator, binding)) = OPERATORS.iter().find(|(text, _)| self.at(text)) {
            if binding < loosest {
                break;
            }
            self.eat(operator);
            let right = self.nested(|this| this.binary(binding + 1))?;
            left = left.and_then(|left| apply(left, operator, right));
        }
        Ok(left)
    }

    fn unary(&mut self) -> Result<Value, Error> {
        let [token, rest @ ..] = self.rest else { return Err(self.expected("a number")) };
        let prefix: fn(i64) -> Value = match &token.kind {
            Kind::Punct('-') => i64::checked_neg,
            Kind::Punct('+') => Some,
            Kind::Punct('~') => |value| Some(!value),
            Kind::Punct('!') => |value| Some((value == 0).into()),
            Kind::Punct('(') => {
                self.rest = rest;
                let value = self.nested(Self::conditional)?;
                return self.expect(")").map(|()| value);
            }
            Kind::Character(character) => {
                self.rest = rest;
                return Ok(Some(u32::from(*character).into()));
            }
            Kind::Word(name) if token.identifier().is_some() => {
                return Err(undefined(name, token.site, rest.first().is_some_and(|t| t.is('('))));
            }
            Kind::Word(digits) => {
                self.rest = rest;
                return literal(digits, token.site).map(Some);
            }
            _ => return Err(self.expected("a number")),
        };
        self.rest = rest;
        Ok(self.nested(Self::unary)?.and_then(prefix))
    }

    fn nested(
        &mut self,
        parse: impl FnOnce(&mut Self) -> Result<Value, Error>,
    ) -> Result<Value, Error> {
        self.depth += 1;
        limit::NESTING.check(self.depth, self.site)?;
        let value = parse(self);
        self.depth -= 1;
        value
    }

    fn at(&self, text: &str) -> bool {
        text.chars().enumerate().all(|(at, punct)| self.rest.get(at).is_some_and(|t| t.is(punct)))
    }

    fn eat(&mut self, text: &str) -> bool {
        let found = self.at(text);
        if found {
            self.rest = &self.rest[text.len()..];
        }
        found
    }

    fn expect(&mut self, text: &str) -> Result<(), Error> {
        if self.eat(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    fn expected(&self, what: &str) -> Error {
        match self.rest.first() {
            Some(token) => Error::new(token.site, format!("expected {what}, found `{token}`")),
            None => Error::new(self.site, format!("expected {what} at the end of this")),
        }
    }
}

fn apply(left: i64, operator: &str, right: Value) -> Value {
    match operator {
        "||" => Some((left != 0 || right? != 0).into()),
        "&&" => Some((left != 0 && right? != 0).into()),
        "|" => Some(left | right?),
        "^" => Some(left ^ right?),
        "&" => Some(left & right?),
        "==" => Some((left == right?).into()),
        "!=" => Some((left != right?).into()),
        "<=" => Some((left <= right?).into()),
        ">=" => Some((left >= right?).into()),
        "<" => Some((left < right?).into()),
        ">" => Some((left > right?).into()),
        "<<" => left.checked_mul(2_i64.checked_pow(right?.try_into().ok()?)?),
        ">>" => left.checked_shr(right?.try_into().ok()?),
        "+" => left.checked_add(right?),
        "-" => left.checked_sub(right?),
        "*" => left.checked_mul(right?),
        "/" => left.checked_div(right?),
        _ => left.checked_rem(right?),
    }
}

fn literal(word: &str, site: Site) -> Result<i64, Error> {
    let lower = word.to_ascii_lowercase();
    let digits = lower.trim_end_matches(['u', 'l']);
    let parsed = match digits.strip_prefix("0x") {
        Some(hex) => i64::from_str_radix(hex, 16),
        None => digits.parse(),
    };
    match parsed {
        Ok(value) if value >= 8 && digits.starts_with('0') && !digits.starts_with("0x") => {
            let help = match i64::from_str_radix(digits, 8) {
                Ok(octal) => format!("write `{value}` or `{octal}`, whichever is meant"),
                Err(_) => format!("write `{value}`"),
            };
            let message = format!("`{word}` is octal in devicetree, but decimal in Rust");
            Err(Error::new(site, message).help(help))
        }
        Ok(value) => Ok(value),
        Err(_) => Err(Error::new(site, format!("`{word}` is not a C integer of up to 63 bits"))
            .help("write it in decimal, or in hexadecimal as `0x38`")),
    }
}

pub fn undefined(name: &str, site: Site, called: bool) -> Error {
    if called {
        Error::new(site, format!("`{name}(…)` is a function-like macro, which is not expanded"))
            .help("write its value")
    } else {
        Error::new(site, format!("`{name}` is not defined"))
            .help("write a number, or `#define` it in an included file")
    }
}
