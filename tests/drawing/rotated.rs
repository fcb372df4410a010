//! Glass that is mounted upside down. Every property runs on rotated rows too.

use pcf8576::{Glyph, Pcf8576};
use pcf8576_sim::Bus;

use crate::bench::Bench;
use crate::check::{case, case_on};
use crate::layouts::{Kinds, Tidy};

#[test]
fn the_first_digit_listed_is_the_last_one_read_and_is_turned() {
    let lit = Bench::<Tidy>::new().after(|glass| assert!(glass.flipped().set(17)));
    assert_eq!(lit, "p1.d p1.e p1.f c.e c.f");
}

#[test]
fn each_stroke_of_a_starburst_goes_to_the_opposite_one() {
    use Glyph as G;
    let mut bench = Bench::<Kinds>::new();
    let mut lit = |glyph| bench.after(|glass| _ = glass.flipped_starburst().set_glyphs([glyph]));
    assert_eq!(lit(G::A1 | G::B | G::G1 | G::H), "y2.d2 y2.e y2.g2 y2.m");
    assert_eq!(lit(G::A2 | G::C | G::I), "y2.d1 y2.f y2.l");
    assert_eq!(lit(G::D1 | G::E | G::J), "y2.a2 y2.b y2.k");
    case_on::<Kinds>("flipped_starburst", |n| n.set_text("KN/T"), "KN/T", true);
}

#[test]
fn every_kind_of_call_is_turned() {
    case("flipped", |n| n.set(1234), "1234", true);
    case("flipped", |n| n.set_hex(0xBE7), "_bE7", true);
    case("flipped", |n| n.set_text("Err"), "Err_", true);
    case("flipped", |n| n.prefix("L").suffix("°").set(7), "L_7°", true);
    case("flipped", |n| n.scroll("12345", 2), "345_", true);
    case("flipped", |n| n.set_text("") && n.digit(0).unwrap().set(7), "7___", true);
}

#[test]
fn a_colon_stays_between_the_same_two_digits() {
    for row in ["flipped", "flipped_two_dots", "flipped_low_dot"] {
        case(row, |n| n.set_time([9, 5]), "_9:05", true);
        case(row, |n| n.separators(false).set_time([9, 5]), "_905", true);
        case(row, |n| n.set_text("12:34"), "12:34", true);
    }
    // Upright it is `88:888:`, and the last colon has no digit before it once it is turned.
    case("flipped_five", |n| n.set_time([123, 45]), "123:45", true);
    case_on::<Kinds>("flipped_time", |n| n.set_time([1, 2, 3]), "_1:02:03", true);
    case_on::<Kinds>("flipped_time", |n| n.set_text("12:34:56"), "12:34:56", true);
    case_on::<Kinds>("flipped_time", |n| n.set_text("12:3456"), "12:34:56", false);
}

#[test]
fn points_and_the_minus_electrode_stay_dark() {
    case("flipped", |n| n.set(-12.5), "_-13", true);
    case("flipped", |n| n.set(-1000), "----", false);
    case("flipped", |n| n.set_fixed(125, 1), "----", false);
    case("flipped", |n| n.lenient().set_text("-1.2"), "-12_", false);
    case("flipped_low_dot", |n| n.set_text("12.34"), "1234", false);
}

#[test]
fn a_half_digit_ends_up_on_the_right_where_it_is_no_numeral() {
    case("flipped_meter", |n| n.set(1), "---_", false);
    case("flipped_meter", |n| n.suffix(" ").set(123), "123_", true);
}

#[test]
fn a_second_number_over_the_same_digits_flips_at_run_time() {
    let mut bench = Bench::<Tidy>::new();
    let (upright, flipped) = (bench.row("upright"), bench.row("flipped"));
    for _ in 0..2 {
        assert_eq!(bench.draw(&upright, |n| n.set(-1.691)), ("~1.691".into(), true));
        assert_eq!(bench.draw(&flipped, |n| n.set_time([6, 28])), ("_6:28".into(), true));
        // Seen the other way up, a 6 is a 9.
        assert_eq!(bench.draw(&upright, |_| ()).0, "82:9_");
    }
}

#[test]
fn nodes_may_be_rotated_and_have_two_dots() {
    pcf8576::lcd_layout! {
        struct Nodes;

        a0: a0 { segment = <0 0>; };  b0: b0 { segment = <1 0>; };  c0: c0 { segment = <2 0>; };
        d0: d0 { segment = <3 0>; };  e0: e0 { segment = <0 1>; };  f0: f0 { segment = <1 1>; };
        g0: g0 { segment = <2 1>; };  up: up { segment = <3 1>; };
        a1: a1 { segment = <0 2>; };  b1: b1 { segment = <1 2>; };  c1: c1 { segment = <2 2>; };
        d1: d1 { segment = <3 2>; };  e1: e1 { segment = <0 3>; };  f1: f1 { segment = <1 3>; };
        g1: g1 { segment = <2 3>; };  low: low { segment = <3 3>; };

        left: left {
            compatible = "lcd-digit";
            digit = <&a0 &b0 &c0 &d0 &e0 &f0 &g0>;
            colon = <&up &low>;
        };
        right: right { compatible = "lcd-digit"; digit = <&a1 &b1 &c1 &d1 &e1 &f1 &g1>; };
        score: score {
            compatible = "lcd-number";
            rotated;
            first { number = <&left>; };
            second { number = <&right>; };
        };
    }
    let mut frame = Nodes::BLANK;
    assert!(frame.score().set_text("7:1"));
    let bus = Bus::for_layout::<Nodes>();
    Pcf8576::new(bus.clone()).flush(&frame).unwrap();

    let chip = bus.chip(0);
    let lit = |pin| (0..4).filter(|&bp| chip.is_lit(pin, bp)).collect::<Vec<_>>();
    // `e0 f0 up` on S1, `d1` on S2, and `e1 f1 low` on S3.
    assert_eq!([0, 1, 2, 3].map(lit), [vec![], vec![0, 1, 3], vec![3], vec![0, 1, 3]]);
}
