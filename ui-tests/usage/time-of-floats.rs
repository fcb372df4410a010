fn draw(mut number: pcf8576::Number<'_>) {
    number.set_time([9.0_f32, 5.0]);
}

fn main() {}
