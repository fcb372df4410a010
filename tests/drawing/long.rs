//! A row with more digits than a byte can count.

use pcf8576::Number;

use crate::check::case_on;
use crate::layouts::Long;

const WIDTH: usize = 260;

/// The row must show `left` and `right` at its ends, and `fill` on each digit between them.
#[track_caller]
fn ends(call: impl Fn(&mut Number<'_>) -> bool, left: &str, fill: &str, right: &str) {
    let taken = [left, right].concat().chars().filter(|&c| c != '.').count();
    case_on::<Long>("long", call, &[left, &fill.repeat(WIDTH - taken), right].concat(), true);
}

#[test]
fn a_value_rewrites_every_digit() {
    ends(|n| n.set(-12_345), "", "_", "-12345");
    ends(|n| n.set(1.25_f32), "", "_", "1.25");
    ends(|n| n.decimals_up_to(2).set_fixed(12_345, 3), "", "_", "12.35");
    ends(|n| n.set_time([1, 2, 3]), "", "_", "1.02.03");
    ends(|n| n.zero_pad().set(-7), "-", "0", "7");
    ends(|n| n.zero_pad().set_hex(0xA), "", "0", "A");
    case_on::<Long>("long", |n| n.set(f32::NAN), &"-".repeat(WIDTH), false);
}

#[test]
fn text_reaches_both_ends() {
    ends(|n| n.set_text(&"7".repeat(WIDTH)), "", "7", "");
    ends(|n| n.right_aligned().set_text("on"), "", "_", "on");
    ends(|n| n.scroll(&"7".repeat(300), 298), "77", "_", "");
    ends(|n| n.set_text("") && n.digit(WIDTH - 1).unwrap().set(4), "", "_", "4");
}

#[test]
fn an_affix_may_take_most_of_it() {
    let most = "H".repeat(WIDTH - 3);
    ends(|n| n.prefix(&most).set(2.5), "", "H", "_2.5");
    ends(|n| n.suffix(&most).set(25), "_25", "H", "");
    ends(|n| n.suffix(&most).set_time([9, 5]), "9.05", "H", "");
}

#[test]
fn only_the_points_of_the_last_32_digits_serve() {
    let (near, far) = ("H".repeat(30), "H".repeat(31));
    ends(|n| n.suffix(&near).set_fixed(25, 1), "", "_", &format!("2.5{near}"));
    let dashes = "-".repeat(WIDTH - far.len()) + &far;
    case_on::<Long>("long", |n| n.suffix(&far).set_fixed(25, 1), &dashes, false);
}
