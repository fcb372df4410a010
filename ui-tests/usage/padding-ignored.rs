fn draw(mut number: pcf8576::Number<'_>) {
    number.zero_pad().scroll("E", 0);
    number.zero_pad().right_aligned().set_text("E");
}

fn main() {}
