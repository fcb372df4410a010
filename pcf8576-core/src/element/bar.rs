use super::member::Member;
use crate::frame::bit;

/// A row of steps that light in order: a battery, a signal strength, a needle's scale.
///
/// ```
/// # pcf8576::lcd_layout! { struct Panel; #include "../examples/layouts/gauge.lcd" }
/// let (mut scaled, mut counted) = (Panel::BLANK, Panel::BLANK);
/// scaled.bar_battery().set_scaled(65, 100); // Of five steps.
/// counted.bar_battery().set(3);
/// assert_eq!(scaled, counted);
/// ```
#[derive(Debug)]
#[must_use = "an accessor draws nothing until you call a method such as `set`"]
pub struct Bar<'a> {
    ram: &'a mut [u8],
    /// Ordered by step.
    electrodes: &'static [Member],
}

#[inline(always)]
#[doc(hidden)]
pub fn bar<'a>(ram: &'a mut [u8], electrodes: &'static [Member]) -> Bar<'a> {
    Bar { ram, electrodes }
}

impl Bar<'_> {
    /// How many steps it has.
    #[inline]
    pub fn steps(&self) -> usize {
        self.electrodes.last().map_or(0, |last| usize::from(last.index) + 1)
    }

    /// How many steps there are up to the last lit one: what [`set`](Self::set) was given, or one
    /// more than a needle's index.
    #[inline]
    pub fn level(&self) -> usize {
        let is_lit = |step| {
            let mut own = self.electrodes.iter().filter(|electrode| electrode.index == step);
            own.all(|electrode| bit::get(self.ram, electrode.bit))
        };
        let last = self.electrodes.iter().rfind(|electrode| is_lit(electrode.index));
        last.map_or(0, |electrode| usize::from(electrode.index) + 1)
    }

    /// Lights the first `steps` steps. More than it has fills it.
    #[inline]
    pub fn set(&mut self, steps: usize) {
        self.light(0, steps);
    }

    /// Shows `value` out of `max`, to the nearest step; a half goes up. A `value` above `max` fills
    /// the bar, and a `max` of 0 empties it.
    #[inline]
    pub fn set_scaled(&mut self, value: u32, max: u32) {
        if max == 0 {
            return self.clear();
        }
        // (value * steps + max / 2) / max by repeated addition: the product may not fit in 32 bits,
        // and a Cortex-M0 has no divider.
        let value = value.min(max);
        let (mut lit, mut remainder) = (0, max / 2);
        for _ in 0..self.steps() {
            if value >= max - remainder {
                remainder -= max - value;
                lit += 1;
            } else {
                remainder += value;
            }
        }
        self.set(lit);
    }

    /// Lights one step alone, counted from 0. An `index` past the end lights the last.
    #[inline]
    pub fn set_needle(&mut self, index: usize) {
        let index = index.min(self.steps().saturating_sub(1));
        self.light(index, index + 1);
    }

    /// Puts every step out.
    #[inline]
    pub fn clear(&mut self) {
        self.set(0);
    }

    fn light(&mut self, from: usize, to: usize) {
        for electrode in self.electrodes {
            bit::put(self.ram, electrode.bit, (from..to).contains(&electrode.index.into()));
        }
    }
}
