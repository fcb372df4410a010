use pcf8576::Glyph;

use crate::assert_image;

pcf8576::lcd_layout! {
    struct Clock;
    #include "mjwsd05_clock_thermometer.lcd"
}

#[test]
fn temperatures_and_humidity() {
    assert_image("36 66 f4 bc 10 00 00 00 00 00 00 00 00 01 00 00 00 0d", |glass: &mut Clock| {
        assert!(glass.row1().set(123.45));
        glass.unit1().set(ClockUnit1::Celsius1);
    });
    assert_image("70 de d6 04 00 00 00 00 00 00 00 00 00 01 00 00 00 07", |glass: &mut Clock| {
        assert!(glass.row1().set(-5.67));
        glass.unit1().set(ClockUnit1::Fahrenheit1);
    });
    assert_image("00 00 00 00 00 00 00 01 0f f1 7e d7 d6 66 df d8 00 00", |glass: &mut Clock| {
        assert!(glass.row3().set(876.5));
        glass.unit3().set(ClockUnit3::Fahrenheit3);
        assert!(glass.row4().set(45.6));
        glass.unit4().set(ClockUnit4::Percent4);
    });
    assert_image("01 00 00 00 00 00 00 00 00 00 00 00 0f f6 fa f3 00 10", |glass: &mut Clock| {
        assert!(glass.row4().set(1890));
        glass.unit4().set(ClockUnit4::Celsius4);
        glass.ble().set(true);
        glass.battery().set(true);
    });
}

#[test]
fn times_and_dates() {
    assert_image("0e d7 f4 bc 20 ab fc b6 f0 00 00 00 00 00 00 00 00 0f", |glass: &mut Clock| {
        assert!(glass.row1().set_text(" 23:58"));
        assert!(glass.date().set(1029));
        glass.slash().set(true);
        glass.weekday().set(ClockWeekday::Sun);
    });
    assert_image("00 00 00 00 08 b1 75 f0 6a f6 f7 6e d0 00 00 00 00 00", |glass: &mut Clock| {
        assert!(glass.row3().set_fmt(format_args!("{:02}:{:02}", 9, 46)));
        assert!(glass.date().zero_pad().set(731));
        glass.slash().set(true);
        glass.weekday().set(ClockWeekday::Wed);
    });
}

#[test]
fn the_tied_digit_draws_a_2_but_no_3() {
    assert_image("00 00 00 00 00 60 01 00 00 00 00 00 00 00 00 00 00 00", |glass: &mut Clock| {
        assert!(glass.d6().set(2));
    });
    assert_image("00 00 00 00 00 e0 01 00 00 00 00 00 00 00 00 00 00 00", |glass: &mut Clock| {
        // What the firmware shows for a 3, whose `e` lights with its `a` and `d`.
        assert!(
            glass.d6().set_glyph(Glyph::A | Glyph::B | Glyph::C | Glyph::D | Glyph::E | Glyph::G)
        );
    });
    assert_image("", |glass: &mut Clock| assert!(!glass.d6().set(3)));
}
