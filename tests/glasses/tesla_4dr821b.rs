use crate::assert_image;

pcf8576::lcd_layout! {
    struct Tesla;
    #include "tesla_4dr821b.lcd"
}

#[test]
fn numbers() {
    assert_image("00 fc 60 da f2", |glass: &mut Tesla| {
        assert!(glass.main().zero_pad().set(123));
    });
    assert_image("00 66 b6 be e0", |glass: &mut Tesla| {
        assert!(glass.main().set(4567));
    });
    assert_image("40 60 db b6 66", |glass: &mut Tesla| {
        assert!(glass.main().set(-12.54));
    });
}

#[test]
fn text() {
    assert_image("00 fe f6 00 00", |glass: &mut Tesla| {
        assert!(glass.main().set_text("89"));
    });
    assert_image("00 61 db f3 66", |glass: &mut Tesla| {
        assert!(glass.main().set_text("1.2.3.4"));
    });
}

#[test]
fn signs() {
    assert_image("61 60 da f2 66", |glass: &mut Tesla| {
        assert!(glass.main().set_text("12:34"));
        // After the number, which puts its minus out.
        glass.plus().set(true);
    });
    assert_image("20 60 da f2 66", |glass: &mut Tesla| {
        assert!(glass.main().set(1234));
        glass.colon_left().set(true);
    });
    assert_image("10 00 00 00 00", |glass: &mut Tesla| {
        glass.arrow().set(true);
    });
    assert_image("80 00 00 00 00", |glass: &mut Tesla| {
        glass.tilde().set(true);
    });
}
