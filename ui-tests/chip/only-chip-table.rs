pcf8576::lcd_layout! {
    struct Panel;

    chip ht1621 { S0 = heating _; }
    chip pcf8576 { S0 = cooling _; }
}

fn main() {
    let _ = Panel::BLANK;
}
