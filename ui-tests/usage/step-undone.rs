fn draw(mut number: pcf8576::Number<'_>) {
    number.centered().right_aligned().set_text("E");
    number.right_aligned().lenient().centered().set_text("E");
    number.decimals(1).decimals_up_to(2).set(5);
    number.decimals_up_to(2).decimals(1).set(5);
    number.separators(false).separators(true).set_time([9, 5]);
}

fn main() {}
