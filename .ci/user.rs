//! What `.ci/install` builds as a user's crate.

pcf8576::lcd_layout! {
    struct Thermometer;
    #include "thermometer.lcd"
}

fn main() {
    let bus = pcf8576_sim::Bus::for_layout::<Thermometer>();
    let mut frame = Thermometer::BLANK;
    frame.temperature().set(-21.5);
    pcf8576::Pcf8576::new(bus.clone()).flush(&frame).unwrap();

    let glass = bus.glass::<Thermometer>();
    assert_eq!(glass.text("temperature"), "-21.5");
    println!("{glass}");
}
