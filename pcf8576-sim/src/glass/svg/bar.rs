//! A bar's steps. A layout does not say what a bar looks like, so its name decides.

use super::PRINT;
use super::block::{Block, path};

const HEIGHT: i32 = 66;
/// A step's width, and the distance from one step to the next.
const STEP: i32 = 22;
const PITCH: i32 = 29;

pub(super) fn draw(name: &str, steps: &[bool]) -> Block {
    let name = name.to_ascii_lowercase();
    let has_word = |starts: &[&str]| {
        name.split('_').any(|word| starts.iter().any(|start| word.starts_with(start)))
    };
    let count = steps.len() as i32;
    if has_word(&["bat"]) {
        battery(steps)
    } else if has_word(&["ant", "signal", "rssi", "wifi"]) {
        side_by_side(steps, 0, |index| HEIGHT * (index + 1) / count)
    } else {
        side_by_side(steps, 0, |_| HEIGHT)
    }
}

/// Steps that stand on one line, `inset` from each edge of the block.
fn side_by_side(steps: &[bool], inset: i32, height_of: impl Fn(i32) -> i32) -> Block {
    let step = |(index, &lit)| {
        let (x, y) = (inset + index * PITCH, HEIGHT - inset);
        path(&format!("M{x} {y}v-{}h{STEP}V{y}z", height_of(index)), lit)
    };
    let width = (steps.len() as i32 - 1) * PITCH + STEP + 2 * inset;
    Block { width, height: HEIGHT, markup: (0..).zip(steps).map(step).collect() }
}

fn battery(steps: &[bool]) -> Block {
    const INSET: i32 = 13;
    const TIP: i32 = 10;
    let Block { width, height, markup } = side_by_side(steps, INSET, |_| HEIGHT - 2 * INSET);
    let case = format!(r#"x="3" y="3" width="{}" height="{}" rx="6""#, width - 6, height - 6);
    let tip = format!(r#"x="{width}" y="{}" width="{TIP}" height="{}""#, height / 3, height / 3);
    let outline = format!(
        r#"<rect {case} fill="none" stroke="{PRINT}" stroke-width="6"/>
<rect {tip} fill="{PRINT}"/>
"#
    );
    Block { width: width + TIP, height, markup: outline + &markup }
}
