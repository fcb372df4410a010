use crate::assert_image;

pcf8576::lcd_layout! {
    struct Gauge;
    #include "gauge_4plus6.lcd"
}

#[test]
fn numbers() {
    assert_image("d7 06 e3 a7 00 0e de fe 00 0a fa d6 c0", |glass: &mut Gauge| {
        assert!(glass.top().zero_pad().set(123));
        assert!(glass.bottom().set(456_789));
    });
}

#[test]
fn points_and_colons() {
    assert_image("3e bd fd 07 00 0a d7 cf 50 0d 77 0f b0", |glass: &mut Gauge| {
        assert!(glass.top().set_text("4.5.6.7"));
        assert!(glass.bottom().set_text("0.1.2.3.4.5"));
    });
    assert_image("0e e3 a7 0f c0 0a fa d6 c0 0f 5c 76 00", |glass: &mut Gauge| {
        assert!(glass.top().set_text("1.2:37"));
        assert!(glass.bottom().set_text("12:3.4:56"));
    });
    assert_image("00 00 00 00 80 00 00 06 c0 0e 5c 76 00", |glass: &mut Gauge| {
        assert!(glass.bottom().set_fmt(format_args!("{}:{}", 12, 34)));
    });
}

#[test]
fn signs() {
    assert_image("00 00 00 00 00 01 00 00 00 00 00 00 00", |glass: &mut Gauge| {
        glass.degree().set(true);
    });
    assert_image("00 00 00 00 20 00 00 00 00 00 00 00 00", |glass: &mut Gauge| {
        glass.wrench().set(true);
    });
}

#[test]
fn bars() {
    let images = [
        (1, 4, "00 00 00 00 10 f0 00 00 00 00 00 00 00"),
        (2, 3, "00 00 00 00 18 e0 00 00 00 00 00 00 00"),
        (3, 2, "00 00 00 00 1c c0 00 00 00 00 00 00 00"),
        (4, 1, "00 00 00 00 1e 80 00 00 00 00 00 00 00"),
        (5, 0, "00 00 00 00 1f 00 00 00 00 00 00 00 00"),
    ];
    for (battery, signal, image) in images {
        assert_image(image, |glass: &mut Gauge| {
            glass.battery().set(battery);
            glass.signal().set(signal);
        });
    }
}

#[test]
fn units() {
    let images = [
        (GaugeUnit::G, "00 00 00 00 00 00 00 00 08 00 00 00 00"),
        (GaugeUnit::Kg, "00 00 00 00 00 00 00 00 04 00 00 00 00"),
        (GaugeUnit::Nm, "00 00 00 00 00 00 00 00 02 00 00 00 00"),
        (GaugeUnit::Mv, "00 00 00 00 00 00 00 00 01 00 00 00 00"),
        (GaugeUnit::Mm, "00 00 00 00 00 00 00 00 00 80 00 00 00"),
        (GaugeUnit::Microstrain, "00 00 00 00 00 00 00 00 00 40 00 00 00"),
        (GaugeUnit::Kpa, "00 00 00 00 00 00 00 00 00 20 00 00 00"),
        (GaugeUnit::Mpa, "00 00 00 00 00 00 00 00 00 10 00 00 00"),
    ];
    for (unit, image) in images {
        assert_image(image, |glass: &mut Gauge| glass.unit().set(unit));
    }
}
