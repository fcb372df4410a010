//! A frame as a value: its constants, its size and its list of elements.

use pcf8576::{ElementKind, Layout, lcd_layout};

use crate::bench::{Bench, Described};
use crate::layouts::{Kinds, Regular, Scattered, Signs};
use crate::row::Row;
use crate::table::{self, Electrode, Table};

lcd_layout! {
    struct Small;
    chip pcf8576 {
        S6 = bell  _  _     _;
        S7 = _     _  lock  _;
    }
}

#[test]
fn all_on_lights_what_is_declared_and_blank_nothing() {
    fn check<L: Described>() {
        let mut bench = Bench::<L>::new();
        let declared = bench.table.cells.values().cloned().collect::<Vec<_>>().join(" ");
        assert_eq!(bench.after(|frame| *frame = L::ALL_ON), declared);
        assert_eq!(bench.after(|frame| *frame = L::BLANK), "");
        assert_eq!(L::default(), L::BLANK);
    }
    check::<Kinds>();
    check::<Regular>();
    check::<Scattered>();
    check::<Signs>();
}

#[test]
fn frames_are_equal_if_they_look_the_same() {
    let (mut by_value, mut by_text) = (Regular::BLANK, Regular::BLANK);
    by_value.n36().set(-1.5);
    assert_ne!(by_value, by_text);
    by_value.n36().set(1_234_567);
    by_text.n36().set_text("1234567");
    assert_eq!(by_value, by_text);
    by_value.n36().clear();
    assert_eq!(by_value, Regular::BLANK);
}

#[test]
fn a_frame_is_as_large_as_the_span_of_its_electrodes() {
    lcd_layout! { struct Odd; chip pcf8576 { S7 = x _ _ _; S8 = _ _ _ y; } }
    lcd_layout! { struct Whole; chip pcf8576 { S0 = x _ _ _; S39 = _ _ _ y; } }
    lcd_layout! { struct Static; chip pcf8576 { S30 = x; S39 = y; } }
    lcd_layout! { struct Duplex; chip pcf8576 { S10 = x _; S21 = _ y; } }
    lcd_layout! { struct Triplex; chip pcf8576 { S10 = x _ _; S17 = _ _ y; } }

    assert_eq!(size_of::<Small>(), 1);
    assert_eq!(size_of::<Odd>(), 1);
    assert_eq!(size_of::<Whole>(), 20);
    assert_eq!(size_of::<Static>(), 2);
    assert_eq!(size_of::<Duplex>(), 3);
    assert_eq!(size_of::<Triplex>(), 3);
    // A byte on each of two chips and two on the third, with nothing for the pins between.
    assert_eq!(size_of::<Signs>(), 4);
}

#[test]
fn debug_lists_the_lit_electrodes() {
    assert_eq!(format!("{:?}", Small::BLANK), "Small {}");
    assert_eq!(format!("{:?}", Small::ALL_ON), "Small {S6/BP0, S7/BP2}");

    let mut cascade = Signs::BLANK;
    cascade.kg().set(true);
    cascade.neg().set(true);
    assert_eq!(format!("{cascade:?}"), "Signs {0x38.1:S3/BP3, 0x39.3:S20/BP1}");
}

/// An element's electrodes, in its own order.
fn electrodes<L: Layout>(table: &Table, name: &str) -> Vec<Electrode> {
    let element = L::ELEMENTS.iter().find(|element| element.name() == name).unwrap();
    let place = |at: pcf8576::Electrode| {
        let mut chips = table.chips.iter().map(|chip| (chip.address, chip.sub_address));
        let chip = chips.position(|chip| chip == (at.address(), at.sub_address())).unwrap();
        table::electrode(chip, at.pin(), at.backplane())
    };
    element.electrodes().map(place).collect()
}

#[test]
fn elements_has_every_name_with_its_kind() {
    let names = |kind| {
        let elements = Signs::ELEMENTS.iter().filter(|element| element.kind() == kind);
        elements.map(|element| element.name()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(
        names(ElementKind::Sign),
        "step4 kg step1 step2 bell degree c f step3a step3b step5 neg celsius fahrenheit step3 dot"
    );
    assert_eq!(names(ElementKind::Digit), "d1 d2");
    assert_eq!(names(ElementKind::Bar), "level");
    assert_eq!(names(ElementKind::Choice), "unit");
    assert_eq!(names(ElementKind::Number), "count");
}

#[test]
fn an_element_lists_each_of_its_electrodes_once_and_in_order() {
    let table = Table::parse(Signs::SOURCE);
    let cells = |name| {
        let cells = electrodes::<Signs>(&table, name).into_iter().map(|at| &*table.cells[&at]);
        cells.collect::<Vec<_>>().join(" ")
    };
    assert_eq!(cells("celsius"), "degree c");
    assert_eq!(cells("level"), "step1 step2 step3a step3b step4 step5");
    assert_eq!(cells("unit"), "degree c f kg");
    let first = "d1.a d1.b d1.c d1.d d1.e d1.f d1.g d1.dp";
    assert_eq!(cells("d1"), first);
    assert_eq!(cells("count"), format!("neg {first} d2.a d2.b d2.c d2.d d2.e d2.f d2.g"));
}

#[test]
fn any_row_lists_the_electrodes_of_its_table() {
    let table = Table::parse(Scattered::SOURCE);
    for row in Row::all(&table) {
        let mut listed = electrodes::<Scattered>(&table, &row.name);
        let mut declared: Vec<_> = row.electrodes().collect();
        listed.sort_unstable();
        declared.sort_unstable();
        assert_eq!(listed, declared, "{}", row.name);
    }
}
