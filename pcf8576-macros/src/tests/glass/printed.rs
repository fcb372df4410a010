//! A random glass, printed and saved in random ways, is the layout that the table form gives.

use proptest::{
    prelude::*,
    sample::{Index, select},
    test_runner::{Config, RngSeed},
};

use super::from_file;
use crate::tests::{Outcome, elements, run};

type Lines = Vec<Vec<String>>;

/// For each pin from 1, each common's cell as a vendor prints it and as the table form has it.
#[derive(Clone, Debug)]
struct Glass(Vec<Vec<(String, String)>>);

#[derive(Clone, Debug)]
struct Style {
    /// The commons in the order of their columns.
    order: Vec<usize>,
    headings: (&'static str, &'static str),
    blank: &'static str,
    separator: &'static str,
    split: Split,
    turned: bool,
    marks_own_pins: bool,
    has_notes: bool,
    has_title: bool,
    has_empty_lines: bool,
    encoding: Encoding,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Split {
    No,
    Stacked,
    SideBySide,
    Mirrored,
}

#[derive(Clone, Copy, Debug)]
enum Encoding {
    Utf8,
    BomAndCrLf,
    Utf16,
    Windows1252,
}

fn glass(commons: usize) -> impl Strategy<Value = Glass> {
    (0..4_usize, 2..9_usize, 3..9_usize).prop_flat_map(move |(digits, signs, blanks)| {
        let strokes = (1..=digits).flat_map(|digit| {
            ('a'..='g').map(move |it| {
                (format!("{digit}{}", it.to_ascii_uppercase()), format!("d{digit}.{it}"))
            })
        });
        // Icons such as `S1` have the look of pins.
        let signs = (1..=signs).map(|number| (format!("S{number}"), format!("S{number}")));
        let mut cells: Vec<_> = strokes.chain(signs).collect();
        let pins = (cells.len() + blanks).div_ceil(commons).max(4);
        cells.resize(pins * commons, (String::new(), "_".into()));
        Just(cells)
            .prop_shuffle()
            .prop_map(move |it| Glass(it.chunks(commons).map(<[_]>::to_vec).collect()))
    })
}

fn style(commons: usize) -> impl Strategy<Value = Style> {
    let splits = [Split::No, Split::Stacked, Split::SideBySide, Split::Mirrored];
    let encodings = [Encoding::Utf8, Encoding::BomAndCrLf, Encoding::Utf16, Encoding::Windows1252];
    let parts = (
        Just(Vec::from_iter(0..commons)).prop_shuffle(),
        (select(&["PIN", "Pin No.", "pin#"]), select(&["COM", "com ", "BP"])),
        select(&["", "-", "--", "—", "/", "_", "NC", "N/C"]),
        select(&["\t", ",", ";", " | ", "  "]),
        (select(splits.to_vec()), select(encodings.to_vec())),
        any::<[bool; 5]>(),
    );
    parts.prop_map(|(order, headings, blank, separator, (split, encoding), flags)| {
        let [turned, marks_own_pins, has_notes, has_title, has_empty_lines] = flags;
        let blank = if blank.is_empty() && separator == "  " { "-" } else { blank };
        Style {
            order,
            headings,
            blank,
            separator,
            split,
            turned,
            marks_own_pins,
            has_notes,
            has_title,
            has_empty_lines,
            encoding,
        }
    })
}

fn any_print() -> impl Strategy<Value = (Glass, Style)> {
    (1..=8_usize).prop_flat_map(|commons| (glass(commons), style(commons)))
}

impl Glass {
    fn expected(&self) -> Vec<String> {
        let line = |(cells, pin): (&Vec<(_, String)>, usize)| {
            format!(
                "S{pin} = {};",
                Vec::from_iter(cells.iter().map(|(_, it)| it.as_str())).join(" ")
            )
        };
        let lines = String::from_iter(self.0.iter().zip(1..).map(line));
        sorted(run(&format!("chip generic {{ {lines} }}"), &[])).unwrap()
    }

    fn read(&self, bytes: Vec<u8>) -> Result<Vec<String>, Vec<String>> {
        let (pins, commons) = (self.0.len(), self.0[0].len());
        let names = if commons == 1 { "COM".into() } else { format!("COM1 to COM{commons}") };
        let wires =
            format!("wire S1 to S{pins} = 1 to {pins}; wire BP0 to BP{} = {names};", commons - 1);
        sorted(from_file(bytes, "", &wires))
    }
}

fn sorted(outcome: Outcome) -> Result<Vec<String>, Vec<String>> {
    let mut lines = elements(&outcome?);
    lines.sort();
    Ok(lines)
}

impl Style {
    fn print(&self, Glass(pins): &Glass) -> Lines {
        let common = |at: usize| format!("{}{}", self.headings.1, at + 1);
        let own_pin = |own| {
            self.order
                .iter()
                .map(|&at| if at == own { common(at) } else { String::new() })
                .collect()
        };
        let cells =
            pins.iter().map(|cells| self.order.iter().map(|&at| cells[at].0.clone()).collect());
        let own_pins = (0..self.order.len()).filter(|_| self.marks_own_pins).map(own_pin);
        let line = |first: String, rest: Vec<String>, note: &str| {
            let rest =
                rest.into_iter().map(|it| if it.is_empty() { self.blank.into() } else { it });
            Vec::from_iter(
                [first].into_iter().chain(rest).chain(self.has_notes.then(|| note.into())),
            )
        };
        let header =
            line(self.headings.0.into(), self.order.iter().map(|&at| common(at)).collect(), "Net");
        let lines = cells
            .chain(own_pins)
            .zip(1..)
            .map(|(cells, pin): (_, usize)| line(pin.to_string(), cells, &format!("LCD{pin}")));
        let lines = self.arrange(header, lines.collect());
        let column = |at: usize| lines.iter().map(|line| line[at].clone()).collect();
        if self.turned { (0..lines[0].len()).map(column).collect() } else { lines }
    }

    fn arrange(&self, header: Vec<String>, mut lines: Lines) -> Lines {
        if self.split == Split::No {
            return [vec![header], lines].concat();
        }
        let mut second = lines.split_off(lines.len().div_ceil(2));
        if self.split == Split::Stacked {
            return [vec![header.clone()], lines, vec![header], second].concat();
        }
        second.resize(lines.len(), vec![self.blank.into(); header.len()]);
        let pairs = [(header.clone(), header)].into_iter().chain(lines.into_iter().zip(second));
        let join = |(left, mut right): (_, Vec<_>)| {
            if self.split == Split::Mirrored {
                right.reverse();
            }
            [left, right].concat()
        };
        pairs.map(join).collect()
    }

    fn save(&self, lines: &Lines) -> Vec<u8> {
        let mut lines: Vec<_> = lines.iter().map(|line| line.join(self.separator)).collect();
        if self.separator == " | " {
            lines.iter_mut().for_each(|line| *line = format!("| {line} |"));
            lines.insert(1, "|---|:-:|".into());
        }
        if self.has_title {
            lines.insert(0, "Table 7 Pinout, rev. 2".into());
        }
        let text = lines.join(if self.has_empty_lines { "\n\n" } else { "\n" });
        match self.encoding {
            Encoding::Utf8 => text.into(),
            Encoding::BomAndCrLf => format!("\u{FEFF}{}", text.replace('\n', "\r\n")).into(),
            Encoding::Utf16 => {
                format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
            }
            Encoding::Windows1252 => {
                text.chars().map(|c| u8::try_from(c).unwrap_or(0x97)).collect()
            }
        }
    }
}

proptest! {
    #![proptest_config(Config {
        cases: 300,
        rng_seed: RngSeed::Fixed(0x8576),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn every_print_gives_the_same_layout((glass, style) in any_print()) {
        let bytes = style.save(&style.print(&glass));
        let text = String::from_utf8_lossy(&bytes).into_owned();
        prop_assert_eq!(glass.read(bytes), Ok(glass.expected()), "\n{}", text);
    }

    /// A PDF viewer drops blanks, and a misprint may hit any heading.
    #[test]
    fn a_slip_never_gives_another_layout((glass, style) in any_print(), at in any::<Index>()) {
        let mut lines = style.print(&glass);
        let at = at.index(lines.len() * lines[0].len());
        let (line, column) = (at / lines[0].len(), at % lines[0].len());
        match &mut lines[line][column] {
            blank if blank == style.blank && style.separator == "  " => blank.clear(),
            pin if pin.parse::<u8>().is_ok() => pin.insert(0, 'l'),
            common => *common = common.replace("COM", "C0M").replace("BP", "8P"),
        }
        if let Ok(read) = glass.read(style.save(&lines)) {
            prop_assert_eq!(read, glass.expected());
        }
    }
}
