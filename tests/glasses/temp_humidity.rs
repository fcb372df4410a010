use crate::assert_image;

pcf8576::lcd_layout! {
    struct Climate;
    #include "temp_humidity.lcd"
}

#[test]
fn numbers() {
    assert_image("d7 06 e3 a7 36 b5 f5 00", |glass: &mut Climate| {
        assert!(glass.temperature().zero_pad().set(123));
        assert!(glass.humidity().set(456));
    });
    assert_image("0f ff bf d7 07 ff b7 00", |glass: &mut Climate| {
        assert!(glass.temperature().set_text("7.8.9.0"));
        assert!(glass.humidity().set(78.9));
    });
}

#[test]
fn signs_and_a_minus_survive_the_digits_around_them() {
    assert_image("00 e3 0e eb bd af ff 00", |glass: &mut Climate| {
        glass.celsius().set(true);
        glass.percent().set(true);
        assert!(glass.temperature().set(-21.2));
        assert!(glass.humidity().set_fixed(538, 1));
    });
    assert_image("00 00 00 08 00 00 00 00", |glass: &mut Climate| {
        glass.celsius().set(true);
    });
}

#[test]
fn bars() {
    let images = [
        (1, 4, "00 00 00 00 00 00 00 f8"),
        (2, 3, "00 00 00 00 00 00 00 7c"),
        (3, 2, "00 00 00 00 00 00 00 3e"),
        (4, 1, "00 00 00 00 00 00 00 1f"),
    ];
    for (battery, signal, image) in images {
        assert_image(image, |glass: &mut Climate| {
            glass.battery().set(battery);
            glass.signal().set(signal);
        });
    }
}
