//! A user's own elements over an entry's digits and signs.

use pcf8576_sim::Glass;

pcf8576::lcd_layout! {
    struct Timer;
    #include <module/pdc6x1.lcd>

    number minutes = <&d1 &d2 &d3>;
    number seconds = <&d5 &d6>;
}

pcf8576::lcd_layout! {
    struct Clock;
    #include <module/lcd_featherwing.lcd>

    number clock = <&d1 &d2 &d3 &d4>;
    number reading = <&d1 &d2>, minus = <&minus>;
    choice alarm = <&bell &moon>;
}

#[test]
fn numbers_over_the_digits_of_a_table() {
    let mut frame = Timer::BLANK;
    frame.minutes().set(12);
    frame.seconds().set(34);
    assert_eq!(Glass::of(&frame).text("main"), " 12 34");
}

#[test]
fn a_number_over_the_digits_of_a_glass_keeps_their_marks() {
    let mut frame = Clock::BLANK;
    frame.clock().set_text("12:34");
    frame.alarm().set(ClockAlarm::Moon);
    let glass = Glass::of(&frame);
    assert_eq!(glass.text("clock"), "12:34");
    assert!(glass.is_on("moon") && !glass.is_on("bell"));
}

#[test]
fn a_number_may_take_the_minus() {
    let mut frame = Clock::BLANK;
    frame.reading().set(-42);
    assert_eq!(Glass::of(&frame).text("main"), "-42   ");
}
