fn draw(mut number: pcf8576::Number<'_>) {
    number.decimals(1).set_time([9, 5]);
    number.decimals_up_to(1).set_time([9, 5]);
    number.decimals_up_to(1).set_hex(5);
    number.decimals_up_to(1).set_text("E");
}

fn main() {}
