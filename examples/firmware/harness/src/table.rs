//! Prints figures beside their budgets, and remembers what failed.

use anyhow::Result;

#[derive(Default)]
pub struct Table {
    pub failures: usize,
    /// The width of each column after the names.
    widths: Vec<usize>,
}

impl Table {
    /// Starts a section, whose columns are the figure, its budget and `others`.
    pub fn heading(&mut self, title: &str, others: &[&str]) {
        let columns = [&["figure", "budget"], others].concat();
        self.widths = columns.iter().map(|column| column.len().max(6) + 2).collect();
        println!("\n{}", self.line(title, &columns));
    }

    /// A figure that must not pass its budget.
    pub fn row(&mut self, name: &str, figure: f64, budget: f64, others: &[&str]) {
        let over = figure > budget;
        self.failures += usize::from(over);
        let (figure, budget) = (number(figure), number(budget));
        let line = self.line(name, &[&[&*figure, &*budget], others].concat());
        println!("{line}{}", if over { "  OVER BUDGET" } else { "" });
    }

    /// A figure with no budget.
    pub fn note(&self, name: &str, figure: f64) {
        println!("{}", self.line(name, &[&number(figure)]));
    }

    /// A claim that must hold.
    pub fn check(&mut self, claim: &str, outcome: Result<()>) {
        println!("{}", self.line(claim, &[if outcome.is_ok() { "ok" } else { "FAILED" }]));
        if let Err(error) = outcome {
            self.failures += 1;
            println!("    {error:#}");
        }
    }

    fn line(&self, name: &str, cells: &[&str]) -> String {
        let cells = cells.iter().zip(&self.widths).map(|(cell, width)| format!("{cell:>width$}"));
        format!("{name:<46}{}", String::from_iter(cells)).trim_end().into()
    }
}

fn number(value: f64) -> String {
    format!("{value:.*}", if value.fract() == 0.0 || value >= 100.0 { 0 } else { 2 })
}
