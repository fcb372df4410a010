//! A frame, its driver and the simulated chips, read through the tests' own pin table.

use pcf8576::{Layout, Number, Pcf8576};
use pcf8576_sim::{Bus, Chip};

use crate::row::Row;
use crate::table::{self, PINS, Table};

/// A layout that the tests can read for themselves.
pub trait Described: Layout {
    const SOURCE: &str;

    /// The accessor of that name.
    fn number(&mut self, name: &str) -> Number<'_>;
}

pub struct Bench<L: Layout> {
    pub table: Table,
    frame: L,
    bus: Bus,
    lcd: Pcf8576<Bus, L>,
    /// By electrode.
    lit: Vec<bool>,
}

impl<L: Described> Bench<L> {
    /// Starts with a blank glass.
    pub fn new() -> Self {
        let table = Table::parse(L::SOURCE);
        let chips = table.chips.iter();
        let bus = Bus::new(chips.map(|at| Chip::new(at.address).with_sub_address(at.sub_address)));
        let lcd = Pcf8576::new(bus.clone());
        let mut bench = Self { table, frame: L::BLANK, bus, lcd, lit: Vec::new() };
        bench.show(L::BLANK);
        bench
    }

    pub fn show(&mut self, frame: L) {
        self.frame = frame;
        self.lcd.flush(&frame).unwrap();
        self.bus.take_messages();
        self.lit = vec![false; table::electrode(self.table.chips.len(), 0, 0)];
        for (index, wired) in self.table.chips.iter().enumerate() {
            let chip = self.bus.chip(index);
            for pin in 0..PINS {
                for backplane in 0..wired.backplanes {
                    self.lit[table::electrode(index, pin, backplane)] = chip.is_lit(pin, backplane);
                }
            }
        }
    }

    /// The row that reads so with all lit.
    #[track_caller]
    pub fn row_like(&self, shape: &str) -> Row {
        let all = vec![true; self.lit.len()];
        Row::all(&self.table).find(|row| row.read(&all) == shape).expect("a row of that shape")
    }

    /// What the row shows after `call`, and what that returned. Nothing else may change.
    #[track_caller]
    pub fn draw<T>(&mut self, row: &Row, call: impl FnOnce(&mut Number<'_>) -> T) -> (String, T) {
        let (mut frame, mut expected) = (self.frame, self.lit.clone());
        let returned = call(&mut frame.number(&row.name));
        self.show(frame);
        for at in row.electrodes() {
            expected[at] = self.lit[at];
        }
        assert!(expected == self.lit, "`{}` changed an electrode that is not its own", row.name);
        (row.read(&self.lit), returned)
    }
}
