//! A row as one reads it on the glass: `"-NEG 1 .DP1 2 :COL 3"`.

use super::{
    cells::{CellId, Cells, Use, is_label},
    table::number,
};
use crate::{
    diagnostic::Error,
    model::COLON_DOTS,
    site::{Name, Sited},
};

#[derive(Default)]
pub struct Row {
    pub minus: Vec<Sited<CellId>>,
    /// Left to right.
    pub digits: Vec<Position>,
}

/// A digit, and the marks that follow it.
pub struct Position {
    pub label: Name,
    /// The cell that is all of it, if it is a half digit that the table gives no number.
    pub half: Option<CellId>,
    pub point: Vec<Sited<CellId>>,
    pub colon: Vec<Sited<CellId>>,
}

pub fn digit_label(number: u16) -> String {
    format!("d{number}")
}

impl Row {
    pub fn new(words: &[Name], cells: &mut Cells<'_>) -> Result<Self, Error> {
        let mut row = Self::default();
        for word in words {
            match (number(&word.value), word.value.split_at_checked(1)) {
                (Some(number), _) => row.push(digit_label(number), None, word),
                (_, Some((mark @ ("-" | "." | ":" | "|"), name))) if !name.is_empty() => {
                    let name = Name { value: name.into(), site: word.site };
                    row.place(mark, &cells.claim(&name, Use::Placed)?, &name)?;
                }
                _ => return Err(no_piece(word, cells)),
            }
        }
        Ok(row)
    }

    fn push(&mut self, label: String, half: Option<CellId>, word: &Name) {
        let label = Name { value: label, site: word.site };
        self.digits.push(Position { label, half, point: Vec::new(), colon: Vec::new() });
    }

    /// `ids` are the cells that are printed as `name`.
    fn place(&mut self, mark: &str, ids: &[CellId], name: &Name) -> Result<(), Error> {
        let error = |what: &str| Error::new(name.site, format!("`{mark}{}` {what}", name.value));
        if ids.len() > 1 && mark != ":" {
            return Err(error(&format!("may mean any of {} cells", ids.len()))
                .help("give each a name of its own in the table"));
        }
        let (placed, room, too_many) = match (mark, self.digits.last_mut()) {
            ("|", _) => {
                let label = if is_label(&name.value) { &name.value } else { "half" };
                self.push(label.into(), Some(ids[0]), name);
                return Ok(());
            }
            // No digit of this row owns it, so the row leaves it dark.
            (".", None) => return Ok(()),
            ("-", None) => (&mut self.minus, 1, "is a second minus"),
            (".", Some(last)) => (&mut last.point, 1, "is a second point after one digit"),
            (":", Some(last)) => (&mut last.colon, COLON_DOTS.len(), "is a third dot of one colon"),
            ("-", _) => return Err(error("comes after a digit").help("a minus starts its row")),
            _ => return Err(error("comes before any digit").help("a colon follows a digit")),
        };
        placed.extend(ids.iter().map(|&value| Sited { value, site: name.site }));
        if placed.len() > room {
            return Err(error(too_many).help("is a digit missing before it?"));
        }
        Ok(())
    }
}

fn no_piece(Name { value: word, site }: &Name, cells: &Cells<'_>) -> Error {
    let error = Error::new(*site, format!("`{word}` is neither a digit's number nor a mark"));
    if cells.by_name.contains_key(word.as_str()) && !word.starts_with(|c: char| c.is_ascii_digit())
    {
        return error.help(format!(
            "say what it draws: `.{word}` a point, `:{word}` a colon, `-{word}` a minus, or \
             `|{word}` the 1 of a half digit"
        ));
    }
    error.help("a row has spaces between its digits and marks, as in `\"-NEG 1 .DP1 2 :COL 3\"`")
}
