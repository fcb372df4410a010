fn draw(mut number: pcf8576::Number<'_>) {
    number.separators(false).set(5);
    number.separators(false).set_text("9:05");
}

fn main() {}
