//! The right result of each call that the Zephyr driver gets wrong, as bytes of display RAM.

use pcf8576::{Layout, Pcf8576};
use pcf8576_sim::{Bus, Chip};

pcf8576::lcd_layout! {
    struct Gauge;
    #include "../examples/layouts/gauge.lcd"
}

// The small number has S0 to S7, a byte to a digit: d e g f dp c b a, from the top bit.
const ZERO: u8 = 0b1101_0111;
const ONE: u8 = 0b0000_0110;
const TWO: u8 = 0b1110_0011;
const THREE: u8 = 0b1010_0111;
const FOUR: u8 = 0b0011_0110;
const FIVE: u8 = 0b1011_0101;
const DASH: u8 = 0b0010_0000;
const POINT: u8 = 0b0000_1000;

/// The chip after these frames.
fn chip_after<L: Layout>(frames: &[L]) -> Chip {
    let bus = Bus::new([Chip::new(0x38)]);
    let mut lcd = Pcf8576::new(bus.clone());
    frames.iter().for_each(|frame| lcd.flush(frame).unwrap());
    bus.chip(0)
}

/// Every lit electrode, as its pin and backplane.
fn lit<L: Layout>(frames: &[L]) -> Vec<(u8, u8)> {
    let chip = chip_after(frames);
    let all = (0..40).flat_map(|pin| (0..chip.backplanes()).map(move |backplane| (pin, backplane)));
    all.filter(|&(pin, backplane)| chip.is_lit(pin, backplane)).collect()
}

/// Shows each value in turn on the small number.
#[track_caller]
fn assert_small(values: &[f32], digits: [u8; 4]) {
    let mut frame = Gauge::BLANK;
    let frames = values.iter().map(|&value| {
        frame.num_small().set(value);
        frame
    });
    let ram = chip_after(&frames.collect::<Vec<_>>()).ram();
    assert_eq!(ram, [&digits[..], &[0; 16]].concat());
}

#[test]
fn a_float_is_rounded_and_not_cut() {
    assert_small(&[0.99999], [0, 0, 0, ONE]);
    assert_small(&[99.996], [0, ONE, ZERO, ZERO]);
    assert_small(&[1234.7], [ONE, TWO, THREE, FIVE]);
}

#[test]
fn a_tiny_negative_value_has_no_minus() {
    assert_small(&[-0.00001], [0, 0, 0, ZERO]);
}

#[test]
fn what_is_no_number_or_too_large_is_not_zero() {
    for value in [f32::NAN, f32::INFINITY, 4_294_967_296.0] {
        assert_small(&[value], [DASH; 4]);
    }
}

#[test]
fn an_old_point_goes_out() {
    assert_small(&[1.234], [ONE | POINT, TWO, THREE, FOUR]);
    assert_small(&[1.234, 5.0], [0, 0, 0, FIVE]);
}

fn bars(mut frame: Gauge, battery: usize, antenna: usize) -> Gauge {
    frame.bar_battery().set(battery);
    frame.bar_antenna().set(antenna);
    frame
}

#[test]
fn a_bar_at_zero_is_dark() {
    let some = bars(Gauge::BLANK, 2, 1);
    assert_eq!(lit(&[some]), [(8, 3), (9, 0), (10, 0)]);
    assert_eq!(lit(&[some, bars(some, 0, 0)]), []);
}

#[test]
fn a_full_bar_lights_its_last_step() {
    assert_eq!(lit(&[bars(Gauge::BLANK, 5, 0)]), [(8, 3), (9, 0), (9, 1), (9, 2), (9, 3)]);
    assert_eq!(lit(&[bars(Gauge::BLANK, 0, 4)]), [(10, 0), (10, 1), (10, 2), (10, 3)]);
}

#[test]
fn every_sign_lights_its_electrode() {
    type Accessor = fn(&mut Gauge) -> pcf8576::Sign<'_>;
    let signs: [(Accessor, (u8, u8)); 13] = [
        (Gauge::colon_small, (7, 0)),
        (Gauge::colon_left, (8, 0)),
        (Gauge::colon_right, (8, 1)),
        (Gauge::repair, (8, 2)),
        (Gauge::celsius, (11, 3)),
        (Gauge::mm, (17, 0)),
        (Gauge::microstrain, (17, 1)),
        (Gauge::kpa, (17, 2)),
        (Gauge::mpa, (17, 3)),
        (Gauge::g, (18, 0)),
        (Gauge::kg, (18, 1)),
        (Gauge::nm, (18, 2)),
        (Gauge::mv, (18, 3)),
    ];
    for (sign, electrode) in signs {
        let mut frame = Gauge::BLANK;
        sign(&mut frame).set(true);
        assert_eq!(lit(&[frame]), [electrode]);
    }
}

#[test]
fn ram_is_packed_as_backplane_mux_says() {
    macro_rules! check {
        ($backplanes:tt, $last:tt) => {{
            pcf8576::lcd_layout! {
                struct Panel;
                pcf8576@38 { compatible = "nxp,pcf8576"; backplane-mux = <$backplanes>; };
                near: s1 { segment = <0 1>; };
                far: s2 { segment = <$last 13>; };
                signs { compatible = "lcd-sign"; both: n1 { sign = <&near &far>; }; };
            }
            let mut frame = Panel::BLANK;
            frame.both().set(true);
            assert_eq!(chip_after(&[frame]).backplanes(), $backplanes);
            assert_eq!(lit(&[frame]), [(1, 0), (13, $last)]);
        }};
    }
    check!(1, 0);
    check!(2, 1);
    check!(3, 2);
    check!(4, 3);
}
