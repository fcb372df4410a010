#![deny(warnings)]

pcf8576::lcd_layout! {
    struct Panel;

    glass meter {
        table = "
            1  COM
            2  BELL
        ";
    }

    chip ht1621 {
        wire S0 = 2;
        wire BP0 = COM;
    }
}

fn main() {
    let _ = Panel::BLANK;
}
