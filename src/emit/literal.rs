//! Character and string literals that keep their bytes and cannot end early.

use std::fmt::Write;

/// A character constant, or a number where that is clearer or the sign of `char` would matter.
pub fn character(text: &mut String, byte: u8) {
    let _ = match (byte, named_escape(byte)) {
        (0, _) => write!(text, r"'\0'"),
        (b'\'', _) => write!(text, r"'\''"),
        (_, Some(name)) => write!(text, r"'\{name}'"),
        (b' '..=b'~', _) => write!(text, "'{}'", byte as char),
        _ => write!(text, "{byte}"),
    };
}

/// A string literal. UTF-8 stays readable; other bytes become escapes.
pub fn string(text: &mut String, bytes: &[u8]) {
    text.push('"');
    let unicode = str::from_utf8(bytes).ok();
    let mut at = 0;
    while let Some(&byte) = bytes.get(at) {
        let wide = unicode.filter(|_| !byte.is_ascii());
        let wide = wide.and_then(|whole| whole.get(at..)?.chars().next());
        if let Some(character) = wide.filter(|&character| is_visible(character)) {
            text.push(character);
            at += character.len_utf8();
            continue;
        }
        at += 1;
        let next = bytes.get(at).copied().unwrap_or(b'"');
        match (byte, named_escape(byte)) {
            (b'"', _) => text.push_str("\\\""),
            // C99 5.2.1.1: this would be the middle of a trigraph.
            (b'?', _) if text.ends_with('?') && b"=(/)'<!>-".contains(&next) => {
                text.push_str(r"\?");
            }
            (_, Some(name)) => text.extend(['\\', name]),
            (b' '..=b'~', _) => text.push(byte as char),
            (0, _) if !next.is_ascii_digit() => text.push_str(r"\0"),
            // With all three digits, an octal escape cannot take in a digit after it.
            _ => _ = write!(text, "\\{byte:03o}"),
        }
    }
    text.push('"');
}

/// Cuts a string into pieces of about `columns` columns, after a blank where there is one.
pub fn pieces(bytes: &[u8], columns: usize) -> Vec<&[u8]> {
    let is_unicode = str::from_utf8(bytes).is_ok();
    let columns_of = |byte: u8| match byte {
        b' '..=b'~' => 1,
        0x80..0xC0 if is_unicode => 0,
        0xC0.. if is_unicode => 1,
        _ => 4,
    };
    let mut pieces = Vec::new();
    let mut rest = bytes;
    while !rest.is_empty() {
        let mut used = 0;
        let fitting = rest.iter().take_while(|&&byte| {
            used += columns_of(byte);
            used <= columns
        });
        let fitting = fitting.count();
        let blank = rest[..fitting].iter().rposition(|&byte| byte == b' ');
        let blank = blank.filter(|&blank| fitting < rest.len() && blank > fitting / 2);
        let (piece, after) = rest.split_at(blank.map_or(fitting, |blank| blank + 1));
        pieces.push(piece);
        rest = after;
    }
    pieces
}

fn named_escape(byte: u8) -> Option<char> {
    Some(match byte {
        b'\\' => '\\',
        b'\n' => 'n',
        b'\r' => 'r',
        b'\t' => 't',
        0x07 => 'a',
        0x08 => 'b',
        0x0C => 'f',
        _ => return None,
    })
}

/// False for characters that control a terminal, hide, or reorder the text around them.
pub fn is_visible(character: char) -> bool {
    let is_format = matches!(character,
        '\u{61C}' | '\u{200B}'..='\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2060}'..='\u{206F}'
        | '\u{FEFF}');
    !character.is_control() && !is_format
}
