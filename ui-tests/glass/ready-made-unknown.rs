pcf8576::lcd_layout! {
    struct Panel;

    #include <glass/gdc689.lcd>
}

fn main() {}
