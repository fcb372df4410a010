//! Whole sessions, and the layouts that come of them.

use std::io::{self, BufReader, Read};

use pcf8576::{Bias, DriveMode, Part, Pcf8576, Sa0};
use pcf8576_sim::{Bus, Chip, Fault};

use crate::program::{self, Console, options::Target};
use crate::{cells, run};

#[path = "printed/awkward.rs"]
mod awkward;
#[path = "printed/meter.rs"]
mod meter;
#[path = "printed/saving.rs"]
mod saving;

const METER: Target = Target {
    part: Part::Pcf8562,
    sa0: Sa0::High,
    sub_address: 2,
    mode: DriveMode::Mux3,
    bias: Bias::Half,
    power_saving: false,
};

/// What a person calls each electrode of the meter's glass: a pin, then BP0 to BP2.
const GLASS: [(u8, [&str; 3]); 6] = [
    (2, ["1b", "1C", "1dp"]),
    (9, ["2b", "2c", ""]),
    (10, ["2a", "2g", "2d"]),
    (11, ["2f", "2E", "Low Battery"]),
    (30, ["", "", "minus"]),
    (31, ["", "volts", ""]),
];

fn meter_bus() -> Bus {
    Bus::new([Chip::new(0x39).with_sub_address(2).with_pins(32)])
}

fn seen(bus: &Bus) -> Vec<&'static str> {
    let chip = bus.chip(0);
    let all = GLASS.iter().flat_map(|(pin, names)| (0..).zip(names).map(move |at| (*pin, at)));
    let lit =
        all.filter(|&(pin, (backplane, name))| chip.is_lit(pin, backplane) && !name.is_empty());
    lit.map(|(_, (_, name))| *name).collect()
}

/// Looks at the glass whenever asked, and types what is lit.
struct Person {
    bus: Bus,
    /// Knocks a wire loose on seeing this.
    fumbles_at: Option<&'static str>,
}

impl Read for Person {
    fn read(&mut self, line: &mut [u8]) -> io::Result<usize> {
        let answer = seen(&self.bus).join("+");
        if self.fumbles_at == Some(&answer) {
            self.bus.fail_after(0, Fault::ByteLost);
        }
        format!("{answer}\n").as_bytes().read(line)
    }
}

fn interview(bus: &Bus, target: Target, fumbles_at: Option<&'static str>) -> (String, String) {
    let mut input = BufReader::new(Person { bus: bus.clone(), fumbles_at });
    let mut output = Vec::new();
    let mut console = Console { input: &mut input, output: &mut output, prompts: &mut io::sink() };
    let error = program::identify(bus.clone(), target, &mut console).err();
    (String::from_utf8(output).unwrap(), error.unwrap_or_default())
}

#[test]
fn looking_at_a_glass_gives_a_layout_that_drives_it() {
    let bus = meter_bus();
    let (layout, error) = interview(&bus, METER, None);
    assert_eq!((&*layout, &*error), (include_str!("printed/meter.rs"), ""));
    assert!(seen(&bus).is_empty() && bus.chip(0).is_half_bias());

    let mut frame = meter::Panel::BLANK;
    assert!(frame.d1().set(1) && frame.d2().set(7));
    frame.low_battery().set(true);
    frame.volts().set(true);
    Pcf8576::new(bus.clone()).flush(&frame).unwrap();
    assert_eq!(seen(&bus), ["1b", "1C", "2b", "2c", "2a", "Low Battery", "volts"]);
}

#[test]
fn the_flags_give_the_same_chip() {
    let flags = "--simulate --part pcf8562 --address 39 --sub-address 2 --mode 1:3 --bias 1/2";
    let row = |pin| GLASS.iter().find(|row| row.0 == pin).map_or([""; 3], |row| row.1);
    let outcome = run(flags, Vec::from_iter((0..32).flat_map(row)).join("\n"));
    assert_eq!((outcome.success, &*outcome.stdout), (true, include_str!("printed/meter.rs")));
}

#[test]
fn power_saving_reaches_the_chip_and_the_layout() {
    let bus = Bus::new([Chip::new(0x39).with_sub_address(2)]);
    interview(&bus, Target { part: Part::Pcf8576, power_saving: true, ..METER }, None);
    assert!(bus.chip(0).is_power_saving());

    let outcome = run("--simulate --power-saving", "alarm");
    assert_eq!((outcome.success, &*outcome.stdout), (true, include_str!("printed/saving.rs")));
    let bus = Bus::for_layout::<saving::Panel>();
    Pcf8576::new(bus.clone()).flush(&saving::Panel::ALL_ON).unwrap();
    assert!(bus.chip(0).is_power_saving());
}

#[test]
fn keywords_ties_and_halves_compile_when_the_input_ends_early() {
    let answers = [
        "loop\nself\nchip\nnumber",
        "columns\nS1\nBP0\npartial",
        "1a+1d+1g\n1b\n1dp+dot\n2colon+3colon",
        "10g\n10h\nup+down\n3a1",
        "type.a",
    ];
    let outcome = run("--simulate", answers.join("\n"));
    assert_eq!((outcome.success, &*outcome.stdout), (true, include_str!("printed/awkward.rs")));

    let (bus, mut frame) = (Bus::new([Chip::new(0x38)]), awkward::Panel::BLANK);
    frame.r#loop().set(true);
    assert!(frame.d10().set_char('-'));
    Pcf8576::new(bus.clone()).flush(&frame).unwrap();
    assert_eq!(bus.chip(0).ram()[..3], [0b1000_0000, 0b0000_1000, 0]);
}

#[test]
fn a_bus_error_keeps_the_answers_and_says_what_to_check() {
    let (layout, error) = interview(&meter_bus(), METER, Some("2b"));
    assert_eq!(cells(&layout), ["d1.b", "d1.c", "d1.dp", "d2.b"]);
    assert!(layout.ends_with("}\n") && error.contains("check the power"), "{layout}{error}");
}

#[test]
fn each_nack_points_to_its_pins() {
    let fail = |target| interview(&meter_bus(), target, None);
    let (layout, error) = fail(Target { sa0: Sa0::Low, ..METER });
    assert!(layout.is_empty() && error.contains("SA0") && !error.contains("A2"), "{error}");
    let (layout, error) = fail(Target { sub_address: 0, ..METER });
    assert!(layout.is_empty() && error.contains("A0 to A2") && !error.contains("SA0"), "{error}");
}
