//! From a file's bytes to text, however an editor saved them.

/// The text, with `\n` for every kind of line end, or why the bytes are no text.
pub fn decode(bytes: &[u8]) -> Result<String, &'static str> {
    let text = match bytes {
        // A layout starts with a byte-order mark or with ASCII, so zeros give a wide form away.
        [_, _, 0, 0, ..] | [0, 0, ..] => Err("it is UTF-32 or binary; save it as UTF-8")?,
        [0xFF, 0xFE, ..] | [_, 0, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, _, ..] => utf16(bytes, u16::from_be_bytes)?,
        // Only comments and unread strings hold more than ASCII, so a wrong code page is harmless.
        _ => bytes.utf8_chunks().fold(String::new(), |mut text, chunk| {
            text.push_str(chunk.valid());
            text.extend(chunk.invalid().iter().map(|&latin1| char::from(latin1)));
            text
        }),
    };
    if text.contains('\0') {
        return Err("it has NUL bytes, so it is binary or mixes encodings; save it as UTF-8");
    }
    Ok(text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n"))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, &'static str> {
    const BROKEN: &str = "it starts as UTF-16 but does not go on so; save it as UTF-8";
    let (pairs, []) = bytes.as_chunks() else { return Err(BROKEN) };
    char::decode_utf16(pairs.iter().copied().map(unit)).map(|c| c.or(Err(BROKEN))).collect()
}
