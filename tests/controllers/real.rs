//! What other people's firmware sends, and what it shows.

use embedded_hal::i2c::I2c;
use pcf8576_sim::Bus;

pcf8576::lcd_layout! {
    struct Vim878;

    #include "../glasses/vim878.lcd"
}

/// The bytes are model-read from the oscilloscope picture in
/// github.com/TobiasKaiser/PCF8576_ATtiny_Test at d8684eb, where a PCF8576D acknowledges them all.
#[test]
fn a_real_pcf8576d_shows_anything() {
    let mut bus = Bus::for_layout::<Vim878>();
    bus.write(0x38, &[0x48]).unwrap();
    let trace = [
        0xE0, 0x00, 0x27, 0x16, 0x90, 0x81, 0x26, 0x81, 0x16, 0x05, 0x4E, 0x86, 0x18, 0x46, 0x10,
        0x00, 0x00, 0x00, 0x00, 0x20, 0x86, 0x46,
    ];
    bus.write(0x38, &trace).unwrap();
    assert_eq!(bus.glass::<Vim878>().text("main"), "ANYTHING", "{:?}", bus.glass::<Vim878>());
}
