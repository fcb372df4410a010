//! Prints each element of each layout with its electrodes, and the chips' RAM after drawing on it.
//! `check` builds this with the release's crates and with today's, and compares what they print.
//!
//! To draw, `layouts.rs` must name the elements. With an argument, this prints such a file.

#![allow(dead_code, reason = "the first build names no element, so it draws nothing")]

use std::collections::BTreeSet;

use pcf8576::{Bar, Digit, ElementKind, Glyph, Layout, Number, Pcf8576, Sign};
use pcf8576_sim::Bus;

macro_rules! layouts {
    ($($file:literal { $($kind:ident $name:ident,)* })*) => {
        fn names() {
            println!("layouts! {{");
            $({
                pcf8576::lcd_layout! { struct Panel; #include $file }
                name::<Panel>($file);
            })*
            println!("}}");
        }

        fn traces() {
            $({
                pcf8576::lcd_layout! { struct Panel; #include $file }
                let chips = chips::<Panel>();
                describe::<Panel>($file, chips);
                $(draw::<Panel>(stringify!($name), chips, |frame, step| $kind(frame.$name(), step));)*
            })*
        }
    };
}

include!("layouts.rs");

fn main() {
    if std::env::args().len() > 1 { names() } else { traces() }
}

fn name<L: Layout>(file: &str) {
    println!("{file:?} {{");
    // A choice only lights signs, which are drawn on their own.
    for element in L::ELEMENTS.iter().filter(|element| element.kind() != ElementKind::Choice) {
        println!("{}", format!("{:?} {},", element.kind(), element.name()).to_lowercase());
    }
    println!("}}");
}

fn describe<L: Layout>(file: &str, chips: usize) {
    let bus = Bus::for_layout::<L>();
    Pcf8576::new(bus.clone()).flush(&L::ALL_ON).unwrap();
    println!("{file}");
    for chip in (0..chips).map(|index| bus.chip(index)) {
        let settings = (chip.backplanes(), chip.is_half_bias(), chip.is_power_saving());
        println!("a chip has {settings:?} and lights {:02x?}", chip.ram());
    }
    for element in L::ELEMENTS {
        let places = element
            .electrodes()
            .map(|at| (at.address(), at.sub_address(), at.pin(), at.backplane()));
        println!("{:?} {} is {:?}", element.kind(), element.name(), BTreeSet::from_iter(places));
    }
}

fn chips<L: Layout>() -> usize {
    let electrodes = L::ELEMENTS.iter().flat_map(|element| element.electrodes());
    BTreeSet::from_iter(electrodes.map(|at| (at.address(), at.sub_address()))).len()
}

/// Draws each step on a blank frame, until `call` has no more.
fn draw<L: Layout>(name: &str, chips: usize, call: fn(&mut L, usize) -> Option<()>) {
    let bus = Bus::for_layout::<L>();
    let mut lcd = Pcf8576::new(bus.clone());
    for step in 0.. {
        let mut frame = L::BLANK;
        let Some(()) = call(&mut frame, step) else { return };
        lcd.flush(&frame).unwrap();
        let ram = Vec::from_iter((0..chips).map(|index| bus.chip(index).ram()));
        println!("{name} in step {step} draws {ram:02x?}");
    }
}

fn sign(mut sign: Sign<'_>, step: usize) -> Option<()> {
    (step == 0).then(|| sign.set(true))
}

fn bar(mut bar: Bar<'_>, step: usize) -> Option<()> {
    (step <= bar.steps()).then(|| bar.set(step))
}

fn digit(mut digit: Digit<'_>, step: usize) -> Option<()> {
    use Glyph as G;
    let seven = [G::A, G::B, G::C, G::D, G::E, G::F, G::G, G::DP, G::COLON];
    let more = [G::A1, G::A2, G::D1, G::D2, G::G1, G::G2, G::H, G::I, G::J, G::K, G::L, G::M];
    digit.set_glyph(seven.into_iter().chain(more).nth(step)?);
    Some(())
}

fn number(mut number: Number<'_>, step: usize) -> Option<()> {
    match step {
        0 => number.set(1),
        1 => number.set(-12),
        2 => number.set(12.5),
        3 => number.set(1_234_567),
        4 => number.set_hex(0xAB),
        5 => number.set_text("1:K.b"),
        _ => number.digit(step - 6)?.set(8),
    };
    Some(())
}
