fn draw(mut number: pcf8576::Number<'_>) {
    write!(number, "{}", 5).unwrap();
}

fn main() {}
