pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = bat1 bat2 bat3 heating;
    }
}

fn blink(lcd: &mut pcf8576::Pcf8576<impl embedded_hal::i2c::I2c, Panel>) {
    let _ = lcd.flush_alternating(&Panel::BLANK, &Panel::ALL_ON, pcf8576::Blink::OneHz);
}

fn main() {}
